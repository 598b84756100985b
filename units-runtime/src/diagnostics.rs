//! The internal names that compiler errors and signatures show. None of them is stable.
//!
//! rustc leaves out the path of an item only if it can reach it through modules that are not themselves hidden. So this
//! module is plain, and what is hidden is the `use` that exports it. Rustdoc spells out any alias that is not exported.

/// Not for use.
pub mod names {
    pub use crate::algebra::aliases::{Per, Plus, Times, ToPower};
    pub use crate::algebra::atom::{Atom, Declared, UnitExpr};
    pub use crate::algebra::kinds::Lineage;
    pub use crate::algebra::level::{
        DistinctLevels, FractionalShift, LevelExpr, LevelMismatch, MultiplierMismatch, RelatesLevel,
        SameLevelDimension, SameMultiplier, WholeShift,
    };
    pub use crate::algebra::logic::Bool;
    pub use crate::algebra::magnitude::{LargePrime, Pi, Prime};
    pub use crate::algebra::mark::{OfKind, TakesKind, WithKind};
    pub use crate::algebra::relation::{Distinct, Identical, Relates};
    pub use crate::algebra::spell::{Const, LargePow, Spell, Tabled, TabledInt};
    pub use crate::algebra::terms::{NoTerms, Term, Terms};
    pub use crate::algebra::unit::Dimensionless;
    pub use crate::algebra::verdict::{
        Accept, BareNumber, DimensionMismatch, DimensionOfKind, DimensionOfZero, FactorFits, FactorOverflows, FitsKind,
        FitsZero, HoldsReciprocal, IrrationalFactor, KindMismatch, KindOfOtherDimension, MixedQuotient, NegativePower,
        PureNumber, RationalMultiple, SameDimension, SameKind, SameUnit, TheseUnits, Truncates, UnevenParts,
        WholeMultiple, WholeParts, ZeroOfOtherDimension,
    };
    pub use crate::parse_in::{AcceptsListed, Listed, Row, TakesListed};
    pub use crate::quantity::checked::Divides;
    pub use crate::quantity::estimate::Estimate;
    pub use crate::quantity::in_place::{DividedInPlace, MultipliedInPlace};
    pub use crate::quantity::level::checked::LevelSubtrahend;
    pub use crate::quantity::level::ops::MovesBy;
    pub use crate::quantity::level::refusals::{LevelAsGain, LevelProduct, LevelSum};
    pub use crate::quantity::level::relation::{ComparesLevels, CompatibleLevel, ConvertsLevel, SeparatesLevels};
    pub use crate::quantity::mismatch::{AngleMismatch, ComparesWithNumber, SameAngle, UnitlessComparand};
    pub use crate::quantity::parts::{Parts, SplitsInto};
    pub use crate::quantity::point::checked::{Gap, Moved, Subtrahend};
    pub use crate::quantity::point::refusals::{PointAsDifference, PointProduct, PointSum};
    pub use crate::quantity::point::relation::{ConvertsPoint, HasAbsolute, Moves, Separates};
    pub use crate::quantity::powers::TakesPower;
    pub use crate::quantity::product::{
        Divisor, LevelAsFactor, Multiplier, PointAsFactor, QuotientVerdict, ScalesByLevel, ScalesByPoint,
    };
    pub use crate::quantity::pure::{Bare, Pure};
    pub use crate::quantity::relation::{Accumulates, Compares, Converts, Sums};
    #[cfg(feature = "state")]
    pub use crate::state::{
        block::Joins,
        cholesky::{RightSide, SameSpace},
        dual::DualUnit,
        entry::{Holds, IntoEntry},
        field::FieldType,
        grid::{Count, SameCount},
        matrix::{EntryUnit, Numbers},
        product::{ByMatrix, ByScaling, ByState, MatrixOperand, MultipliesMatrix},
        rate::RateUnit,
        scaling::{BareFloat, Scales},
        space::Column,
    };
}
