//! What the macros expand to. None of it is stable.

pub use units_macros::{quantity, unit, units};

pub use crate::algebra::atom::{Atom, Category, Declared, Inverted, OfCategory, Prefixing, UnitExpr};
pub use crate::algebra::exponent::Fractional;
pub use crate::algebra::exponent::small::*;
pub use crate::algebra::integer::{Even, MinusOne, Nought, Odd, PlusOne};
pub use crate::algebra::key::{
    Key, KeyByte, KeyEnd, KeyMeaning, KeyPart, X0, X1, X2, X3, X4, X5, X6, X7, X8, X9, XA, XB, XC, XD, XE, XF,
};
pub use crate::algebra::kinds::{Carried, LineOf, Lineage};
pub use crate::algebra::lead::*;
pub use crate::algebra::level::{LevelExpr, LevelSymbol};
pub use crate::algebra::list::{Cons, List, Merge, Nil, TimesList};
pub use crate::algebra::magnitude::{LargePrime, Pi, Prime};
pub use crate::algebra::mark::{OfKind, WithKind};
pub use crate::algebra::origin::{Absolute, Origin, Shifted};
pub use crate::algebra::role::{Plain, UnderPrefix};
pub use crate::algebra::spell::{Spelled, Tuple};
pub use crate::algebra::tables::*;
pub use crate::algebra::terms::{Chain, NoTerms, Term, TimesTerm};
pub use crate::algebra::verdict::{fits_kind, fits_zero};
pub use crate::catalogue::STANDARD;
pub use crate::model::{Base, Definition, Dimension, Kind, Powers, Prefix, Prefixes, Zero, definitions, system};
pub use crate::quantity::calc;
pub use crate::quantity::make::{LoneSymbol, MakeAtom, MakeLevel, MakeMarked, MakeQuantity, MakeTerms};
pub use crate::{__atom as atom, One, Symbol, prefixes};

/// The parts of `parse_in!`.
pub mod parse_in {
    pub use units_macros::parse_in as expand;

    pub use crate::parse_in::{Listed, read};
}

/// The units of the prelude by themselves, for the test that holds their names.
pub mod prelude_units {
    pub use crate::catalogue::all::*;
}

/// An empty list of names.
pub const NO_NAMES: &[&str] = &[];
/// An empty list of prefixes.
pub const NO_PREFIXES: &[&Prefix] = &[];

/// The constant data of the unit `U` under the prefix `P`.
#[must_use]
pub const fn prefixed<P: Prefixing, U: Declared>() -> Base {
    Base::Unit(Some(P::PREFIX), U::DEFINITION)
}

/// What `#[derive(State)]` expands to.
#[cfg(feature = "state")]
pub mod state {
    pub use crate::state::field::{Checked, FieldType, Fields, end_of, field};
    pub use crate::state::grid::{Bits, Count, HasBits};
    pub use crate::state::operators::{add, div, mul, neg, sub};
    pub use crate::state::product::{ByState, MatrixOperand};
    pub use crate::state::scaling::{BareFloat, Scales};
    pub use crate::state::table::Heading;
    pub use crate::state::{Dual, Field, Space, State};
    pub use crate::storage::cast::Cast;
    pub use crate::{__declared_state as declared_state, __state_operators as operators};
}
