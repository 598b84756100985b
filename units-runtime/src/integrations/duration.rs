//! Quantities of time to and from [`Duration`].

use core::fmt::{self, Display, Formatter};
use core::time::Duration;

use num_traits::float::FloatCore;
use units_syntax::exact::{IntegerScale, Primitive, Rounding};

use crate::catalogue::prefixes::types::Nano;
use crate::catalogue::si::Second;
use crate::quantity::between::Between;
use crate::quantity::{ConvertsTo, Quantity};
use crate::storage::cast::cast;
use crate::storage::integer::{plan, product_plan};
use crate::storage::{Conversion, Float, Scalar, Storage};

type Nanosecond = Nano<Second>;

const NANOSECONDS_PER_SECOND: u128 = 1_000_000_000;

/// Why a quantity of time did not become a [`Duration`], or a `Duration` an integer quantity.
///
/// ```
/// use std::time::Duration;
/// use units::prelude::*;
///
/// assert_eq!(Duration::try_from(q!(1.5 min)), Ok(Duration::from_secs(90)));
/// assert_eq!(Quantity::<Second>::from(Duration::from_millis(1500)), q!(1.5 s));
/// assert_eq!(Quantity::<u!(ms), u32>::try_from(Duration::from_secs(2)), Ok(q!(2000_u32 ms)));
///
/// let error = Duration::try_from(q!(-1 s)).unwrap_err();
/// assert_eq!(error.to_string(), "a `Duration` cannot be negative");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DurationError(Cause);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Cause {
    Negative,
    NotANumber,
    OverflowsDuration,
    PartOfNanosecond,
    OverflowsInteger,
    PartOfUnit,
}

impl Display for DurationError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self.0 {
            Cause::Negative => "a `Duration` cannot be negative",
            Cause::NotANumber => "a `Duration` cannot be NaN",
            Cause::OverflowsDuration => "the time would overflow a `Duration`, which holds less than 2^64 s",
            Cause::PartOfNanosecond => "the time is not a whole number of nanoseconds; use `to_rounded` first",
            Cause::OverflowsInteger => "the `Duration` would overflow the integer type in this unit",
            Cause::PartOfUnit => {
                "the `Duration` is not a whole number of this unit; convert to nanoseconds, then use `to_rounded`"
            }
        })
    }
}

impl core::error::Error for DurationError {}

#[inline]
fn from_nanoseconds(nanoseconds: u128) -> Result<Duration, Cause> {
    let seconds = u64::try_from(nanoseconds / NANOSECONDS_PER_SECOND).map_err(|_| Cause::OverflowsDuration)?;
    Ok(Duration::new(seconds, (nanoseconds % NANOSECONDS_PER_SECOND) as u32))
}

/// `size` converted by `plan`. The error is `overflow` if the result does not fit `T`, and `remainder` if it is not whole.
fn exactly<T: Primitive>(plan: &IntegerScale, size: u128, overflow: Cause, remainder: Cause) -> Result<T, Cause> {
    plan.convert_parts(false, size, Rounding::Exact).ok_or_else(|| {
        if plan.convert_parts::<T>(false, size, Rounding::Truncate).is_some() { remainder } else { overflow }
    })
}

/// The nearest nanosecond to the exact value, with a half going to the even one, as in std. `C` converts to
/// nanoseconds.
fn from_float<C: Conversion>(value: f64) -> Result<Duration, Cause> {
    if value.is_nan() {
        return Err(Cause::NotANumber);
    }
    if value < 0.0 {
        return Err(Cause::Negative);
    }
    if value.is_infinite() {
        return Err(Cause::OverflowsDuration);
    }
    let (significand, exponent, _) = FloatCore::integer_decode(value);
    let nanoseconds = const { &product_plan::<C>() }.binary(significand, exponent.into());
    from_nanoseconds(nanoseconds.ok_or(Cause::OverflowsDuration)?)
}

/// A count of nanoseconds that an `f64` holds exactly is scaled in one step. A longer time is converted in two parts.
#[expect(clippy::cast_precision_loss, reason = "the result is a float")]
fn to_float<FromSeconds: Conversion, FromNanoseconds: Conversion>(duration: Duration) -> f64 {
    let nanoseconds = duration.as_nanos();
    if nanoseconds >> f64::MANTISSA_DIGITS == 0 {
        (nanoseconds as f64).scale::<FromNanoseconds>()
    } else {
        (duration.as_secs() as f64).scale::<FromSeconds>()
            + f64::from(duration.subsec_nanos()).scale::<FromNanoseconds>()
    }
}

impl<U: ConvertsTo<Second>, T: Float> From<Duration> for Quantity<U, T> {
    #[inline]
    fn from(duration: Duration) -> Self {
        Self::wrap(cast(to_float::<Between<Second, U>, Between<Nanosecond, U>>(duration)))
    }
}

/// A float rounds as in [`Duration::from_secs_f64`]. An integer is exact: a part of a nanosecond is an error.
impl<U: ConvertsTo<Second>, T: Scalar> TryFrom<Quantity<U, T>> for Duration {
    type Error = DurationError;

    #[inline]
    fn try_from(time: Quantity<U, T>) -> Result<Self, DurationError> {
        match T::to_any_number(time.value).float() {
            Some(float) => from_float::<Between<U, Nanosecond>>(float),
            None if time.value < T::zero() => Err(Cause::Negative),
            None => from_integer::<Between<U, Nanosecond>>(cast(time.value)),
        }
        .map_err(DurationError)
    }
}

// One implementation for all integers would overlap with the one that `core` derives from `From`.
macro_rules! integers {
    ($($integer:ty)*) => {$(
        /// Exact: a remainder is an error.
        impl<U: ConvertsTo<Second>> TryFrom<Duration> for Quantity<U, $integer> {
            type Error = DurationError;

            #[inline]
            fn try_from(duration: Duration) -> Result<Self, DurationError> {
                to_integer::<Between<Nanosecond, U>, _>(duration).map(Self::wrap).map_err(DurationError)
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

fn to_integer<C: Conversion, T: Primitive>(duration: Duration) -> Result<T, Cause> {
    exactly(const { &plan::<C>() }, duration.as_nanos(), Cause::OverflowsInteger, Cause::PartOfUnit)
}

fn from_integer<C: Conversion>(size: u128) -> Result<Duration, Cause> {
    from_nanoseconds(exactly(const { &plan::<C>() }, size, Cause::OverflowsDuration, Cause::PartOfNanosecond)?)
}
