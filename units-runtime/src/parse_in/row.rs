//! One listed unit: its spellings, and its conversion to the type that is being read.

use core::marker::PhantomData;

use units_syntax::grammar::Decimal;

use super::integer::Plan;
use super::target::{AcceptsListed, TakesListed};
use super::{ParseInError, float};
use crate::storage::cast::{Cast, NumberClass};

/// A listed unit, from which a `Target` is read.
pub struct Row<Target> {
    /// What follows a number in print, in Unicode and in ASCII, and the unit as it stands in the list.
    pub(super) spellings: [&'static str; 3],
    /// Takes whether the number is negative, and its size.
    pub(super) convert: fn(bool, &Decimal) -> Result<Target, ParseInError>,
}

/// A listed unit, as the type of a value in it.
pub struct Listed<Sample>(PhantomData<Sample>);

impl<Sample: Copy> Listed<Sample> {
    /// Only the type of the sample counts.
    pub const fn like(_sample: Sample) -> Self {
        Self(PhantomData)
    }

    /// The row of this unit, which stands in the list as `written`.
    #[must_use]
    pub const fn row<Target: AcceptsListed<Sample>>(self, written: &'static str) -> Row<Target> {
        let [unicode, ascii] = Target::PRINTED;
        Row { spellings: [unicode, ascii, written], convert: convert::<Sample, Target> }
    }
}

fn convert<Sample, Target: TakesListed<Sample>>(is_negative: bool, size: &Decimal) -> Result<Target, ParseInError> {
    // The choice is a constant, so a program that reads integers keeps no float code.
    let integer_plan = const {
        &match Target::Number::PRIMITIVE_NUMBER_CLASS {
            NumberClass::Signed | NumberClass::Unsigned => Some(Plan::of::<Target::Conversion>()),
            NumberClass::Single | NumberClass::Double => None,
        }
    };
    let number = match integer_plan {
        Some(plan) => plan.apply(is_negative, size)?,
        None => float::convert::<Target::Conversion, _>(is_negative, size)?,
    };
    Ok(Target::from_number(number))
}
