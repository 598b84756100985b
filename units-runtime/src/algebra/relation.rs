//! Whether two units are [`Identical`] or [`Distinct`]: the first question of every sum, comparison and conversion.
//!
//! Identical units need no check and no conversion. That is the quick path for the type checker, it lets any number
//! type add to itself, and it is what [`Unit`](crate::Unit) promises to generic code.

use core::marker::PhantomData;

use super::atom::{DimensionOf, UnitExpr};
use super::common::CommonUnit;
use super::list::AreEqual;
use super::logic::Bool;
use super::terms::Terms;
use super::verdict::{Decide, Fine, MixedQuotient, Verdict};

pub trait Relates<V>: UnitExpr {
    type Relation: Relation;
}

impl<U: UnitExpr, V: UnitExpr> Relates<V> for U {
    type Relation = <<U::Terms as Terms>::Equals<V::Terms> as Bool>::IfRelation<Identical, Distinct<U, V>>;
}

pub type RelationOf<U, V> = <U as Relates<V>>::Relation;

pub enum Identical {}
pub struct Distinct<U, V>(PhantomData<(U, V)>);

pub trait Relation {
    /// The unit of a sum, given the first unit.
    type Common<U: UnitExpr>: UnitExpr;
    /// Whether integers in the two units may be divided.
    type IntegerQuotient: Verdict;
}

impl Relation for Identical {
    type Common<U: UnitExpr> = U;
    type IntegerQuotient = Fine;
}

impl<U: UnitExpr, V: UnitExpr> Relation for Distinct<U, V> {
    type Common<First: UnitExpr> = CommonUnit<U, V>;
    type IntegerQuotient = Decide<AreEqual<DimensionOf<U>, DimensionOf<V>>, MixedQuotient<U, V>, Fine>;
}
