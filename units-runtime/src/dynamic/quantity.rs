//! A number with a run-time unit.

use core::cmp::Ordering;
use core::fmt::{self, Formatter};

use units_syntax::exact::CompareF64;

use super::error::{Error, error};
use super::rules::levels::{self, Scale};
use super::rules::{Attempt, Converter, Pair, common_unit, factor, roles};
use super::unit::{DynUnit, Role};
use crate::algebra::Unit;
use crate::algebra::level::{LevelSymbol, LevelUnit};
use crate::catalogue::all::Decibel;
use crate::format::Notation;
use crate::quantity::{Level, Point, Quantity};

/// An `f64` with a [`DynUnit`]. It stands for a [`Quantity`], or for a [`Point`] or a [`Level`] if its
/// unit is one.
///
/// Arithmetic follows the rules of the types and gives the same numbers, but each operation can fail, so each is a
/// method. Comparisons convert, and quantities that do not convert are unequal and unordered. What is compared is
/// the quantity, whatever its unit, so on a falling scale the larger number is the smaller: pH 7.4 is less than pH 7.
///
/// ```
/// use units::{dynamic::DynQuantity, prelude::*};
///
/// let power: DynQuantity = "1.5 kW".parse()?;
/// let energy = power.try_mul(&q!(2 h).into())?;
/// assert_eq!(energy.to_string(), "3 kW h");
/// assert_eq!(energy.typed::<u!(MJ)>()?, q!(10.8 MJ));
/// assert!(energy.try_add(&power).is_err());
/// # Ok::<(), units::dynamic::Error>(())
/// ```
#[derive(Clone)]
pub struct DynQuantity {
    value: f64,
    unit: DynUnit,
}

impl DynQuantity {
    /// Gives a number a unit.
    #[must_use]
    pub const fn new(value: f64, unit: DynUnit) -> Self {
        Self { value, unit }
    }

    /// The bare number, in [`unit`](Self::unit).
    #[must_use]
    pub const fn value(&self) -> f64 {
        self.value
    }

    /// The unit.
    #[must_use]
    pub const fn unit(&self) -> &DynUnit {
        &self.unit
    }

    /// The same quantity in another unit. A difference stays one: `5 Δ°C` in `K` is `5 ΔK`, which converts to no point.
    ///
    /// # Errors
    ///
    /// As [`Converter::new`], if the result is out of the range of `f64`, and for the level of a negative quantity.
    pub fn to(&self, unit: &DynUnit) -> Result<Self, Error> {
        Ok(Self::new(self.value_in(unit)?, unit.with_role(roles::converted(&self.unit, unit))))
    }

    /// The bare number in another unit.
    ///
    /// # Errors
    ///
    /// As [`to`](Self::to).
    pub fn value_in(&self, unit: &DynUnit) -> Result<f64, Error> {
        convert(self.value, &self.unit, unit)
    }

    /// Says that a value in a unit with no zero, such as `K`, is a point that counts from absolute zero.
    ///
    /// ```
    /// use units::dynamic::DynQuantity;
    ///
    /// let (room, outside): (DynQuantity, DynQuantity) = ("20 °C".parse()?, "273.15 K".parse()?);
    /// assert_eq!(room.try_sub(&outside.as_point()?)?.to_string(), "20 ΔK");
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it is a level, or known to be a difference.
    pub fn as_point(&self) -> Result<Self, Error> {
        self.unit.refuse_level("make a point of")?;
        if self.unit.is_difference() {
            return Err(error!(PointOrDifference, "cannot take a difference in {} for a point", self.unit));
        }
        Ok(Self::new(self.value, self.unit.with_role(Role::Point)))
    }

    /// Says that a value in a unit with no zero, such as `K`, is a difference, so that it never converts to a point.
    ///
    /// ```
    /// use units::dynamic::DynQuantity;
    ///
    /// let rise = "5 K".parse::<DynQuantity>()?.as_difference()?;
    /// assert_eq!(rise.to(&"Δ°F".parse()?)?.to_string(), "9 Δ°F");
    /// assert!(rise.to(&"°F".parse()?).is_err());
    /// # Ok::<(), units::dynamic::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If it is a level, or known to be a point or to count from absolute zero as `psia` does.
    pub fn as_difference(&self) -> Result<Self, Error> {
        self.unit.refuse_level("make a difference of")?;
        if matches!(self.unit.role, Role::Point | Role::Absolute) {
            return Err(error!(PointOrDifference, "cannot take a point in {} for a difference", self.unit));
        }
        Ok(Self::new(self.value, self.unit.with_role(Role::Difference)))
    }

    /// The sum, in the common unit of the two. A point plus a difference keeps the unit of the point, and a level plus
    /// a gain that of the level.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, the kinds clash, both are points or levels, or the result is out of range.
    pub fn try_add(&self, other: &Self) -> Result<Self, Error> {
        if self.unit.is_level() {
            return self.moved(other.value, &other.unit, Attempt::ADD);
        } else if other.unit.is_level() {
            return other.moved(self.value, &self.unit, Attempt::ADD);
        }
        let Some(role) = roles::of_sum(self.unit.role, other.unit.role) else {
            // A wrong dimension or kind is the graver fault.
            Pair::new(&self.unit, &other.unit, Attempt::ADD)?;
            let error = error!(PointOrDifference, "cannot add a point in {} to a point in {}", other.unit, self.unit);
            return Err(error.advise(format_args!("add a difference, such as `5 Δ°C`")));
        };
        self.sum(other, other.value, Attempt::ADD, role)
    }

    /// The difference, in the common unit of the two. A point minus a difference keeps the unit of the point. A level
    /// minus a gain is a level, and a level minus a level is a gain in decibels.
    ///
    /// After a point, a value in a unit with no zero is taken for a difference, unless it is known to count from
    /// absolute zero, as one in `psia` or from [`as_point`](Self::as_point) is.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, the kinds clash, only `other` is a point or a level, or the result is out of range.
    pub fn try_sub(&self, other: &Self) -> Result<Self, Error> {
        if self.unit.is_level() && other.unit.is_level() {
            let gain = levels::gain((self.value, &self.unit), (other.value, &other.unit))?;
            return Ok(Self::new(gain, DynUnit::of::<Decibel>()));
        } else if self.unit.is_level() {
            return self.moved(-other.value, &other.unit, Attempt::SUBTRACT);
        }
        other.unit.refuse_level("subtract")?;
        let Some(role) = roles::of_difference(self.unit.role, other.unit.role) else {
            Pair::new(&self.unit, &other.unit, Attempt::SUBTRACT)?;
            let error =
                error!(PointOrDifference, "cannot subtract a point in {} from a quantity in {}", other.unit, self.unit);
            return Err(error.advise(format_args!("if the first counts from absolute zero, call `as_point` on it")));
        };
        self.sum(other, -other.value, Attempt::SUBTRACT, role)
    }

    /// This level plus a gain.
    #[inline(never)]
    fn moved(&self, gain: f64, unit: &DynUnit, attempt: Attempt) -> Result<Self, Error> {
        Self::added(self.value, levels::steps(gain, unit, &self.unit, attempt)?, self.unit.clone())
    }

    /// Adds `addend`, which is in the unit of `other`, for a result that has this `role`.
    fn sum(&self, other: &Self, addend: f64, attempt: Attempt, role: Role) -> Result<Self, Error> {
        if self.unit == other.unit {
            return Self::added(self.value, addend, self.unit.with_role(role));
        }
        let pair = Pair::new(&self.unit, &other.unit, attempt)?;
        let unit = match role {
            Role::Point if self.unit.is_point() => self.unit.clone(),
            Role::Point => other.unit.clone(),
            Role::Difference => DynUnit { terms: common_unit(&self.unit.terms, &other.unit.terms)?, role },
            Role::Plain | Role::Absolute => {
                // The common unit may have a zero, and then it is a difference.
                let unit = DynUnit::computed(common_unit(&self.unit.terms, &other.unit.terms)?)?;
                if unit.is_difference() { unit } else { DynUnit { role, ..unit } }
            }
        };
        let in_steps = |from: &DynUnit, zeros: Option<Pair<'_>>, value: f64| {
            let converter = Converter::in_steps(&from.terms, &unit.terms, zeros)?;
            converter.and_then(|converter| converter.checked(value)).ok_or_else(|| out_of_range(&unit))
        };
        // Between two places on a scale, the first is counted from the zero of the second.
        let zeros = (unit.is_difference() && pair.has_point()).then_some(pair);
        let (left, right) = (in_steps(&self.unit, zeros, self.value)?, in_steps(&other.unit, None, addend)?);
        Self::added(left, right, unit)
    }

    /// Adds two numbers that are in `unit` already, and refuses an overflow.
    fn added(left: f64, right: f64, unit: DynUnit) -> Result<Self, Error> {
        let sum = left + right;
        if sum.is_infinite() && left.is_finite() && right.is_finite() {
            return Err(out_of_range(&unit));
        }
        Ok(Self::new(sum, unit))
    }

    /// The product, in the product of the units.
    ///
    /// # Errors
    ///
    /// If either is a point or a level, an exponent is past the limit, or the result is out of range.
    pub fn try_mul(&self, other: &Self) -> Result<Self, Error> {
        self.unit.refuse_point("multiply")?;
        other.unit.refuse_point("multiply by")?;
        Self::scaled(self.value * other.value, [self.value, other.value], self.unit.try_mul(&other.unit)?)
    }

    /// The quotient, in the quotient of the units.
    ///
    /// # Errors
    ///
    /// As [`try_mul`](Self::try_mul), and if `other` is zero.
    pub fn try_div(&self, other: &Self) -> Result<Self, Error> {
        self.unit.refuse_point("divide")?;
        other.unit.refuse_point("divide by")?;
        if other.value == 0.0 {
            return Err(error!(Range, "cannot divide by zero: the result is out of range"));
        }
        Self::scaled(self.value / other.value, [self.value, other.value], self.unit.try_div(&other.unit)?)
    }

    /// This quantity to a whole power.
    ///
    /// # Errors
    ///
    /// If this is a point or a level, an exponent is past the limit, or the result is out of range.
    pub fn try_powi(&self, exponent: i32) -> Result<Self, Error> {
        self.unit.refuse_point("take a power of")?;
        let unit = self.unit.try_powi(exponent)?;
        if self.value == 0.0 && exponent < 0 {
            return Err(out_of_range(&unit));
        }
        Self::scaled(num_traits::float::FloatCore::powi(self.value, exponent), [self.value; 2], unit)
    }

    /// Two numbers that compare as the operands would in the unit of `other`. `None` if the units do not convert.
    fn aligned(&self, other: &Self) -> Option<(f64, f64)> {
        let pair @ Pair { from, to } = Pair::convertible(&self.unit, &other.unit).ok()?;
        let linear = match (Scale::of(from).ok()?, Scale::of(to).ok()?) {
            (None, None) => Some((factor(&from.terms, &to.terms).ok()?, pair.offset(&to.terms).ok()?)),
            (Some(ours), Some(theirs)) => ours.shift_to(&theirs),
            _ => None,
        };
        match &linear {
            Some((factor, offset)) => Some(CompareF64::new(factor, offset).aligned(self.value, other.value)),
            None => Some((Converter::new(from, to).ok()?.apply(self.value), other.value)),
        }
    }

    /// Refuses a product that overflowed or vanished although no operand was zero, infinite or NaN.
    fn scaled(value: f64, operands: [f64; 2], unit: DynUnit) -> Result<Self, Error> {
        let is_ordinary = |number: f64| number.is_finite() && number != 0.0;
        if !is_ordinary(value) && operands.into_iter().all(is_ordinary) {
            return Err(out_of_range(&unit));
        }
        Ok(Self::new(value, unit))
    }
}

/// A number in `from` as one in `to`, which must be in range.
pub fn convert(value: f64, from: &DynUnit, to: &DynUnit) -> Result<f64, Error> {
    let converter = Converter::new(from, to)?;
    converter.checked(value).ok_or_else(|| {
        let quantity = DynQuantity::new(value, from.clone());
        if converter.apply(value).is_nan() {
            return error!(Range, "{quantity} is negative, so it has no level in {to}");
        }
        error!(Range, "{quantity:e} in {to} is out of the range of `f64`")
    })
}

fn out_of_range(unit: &DynUnit) -> Error {
    error!(Range, "the result in {unit} is out of the range of `f64`")
}

impl<U: Unit, T: Into<f64>> From<Quantity<U, T>> for DynQuantity {
    fn from(quantity: Quantity<U, T>) -> Self {
        Self::new(quantity.value.into(), DynUnit::of::<U>())
    }
}

impl<U: Unit, T: Into<f64>> From<Point<U, T>> for DynQuantity {
    fn from(point: Point<U, T>) -> Self {
        Self::new(point.value.into(), DynUnit::of_point::<U>())
    }
}

impl<U: LevelUnit, T: Into<f64>> From<Level<U, T>> for DynQuantity {
    fn from(level: Level<U, T>) -> Self {
        Self::new(level.value.into(), DynUnit::of::<LevelSymbol<U>>())
    }
}

impl PartialEq for DynQuantity {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for DynQuantity {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        // The numbers of a falling scale, such as pH, are in the opposite order to the quantities.
        let as_quantities = |order: Ordering| if other.unit.is_falling() { order.reverse() } else { order };
        if self.unit == other.unit {
            return self.value.partial_cmp(&other.value).map(as_quantities);
        }
        if other.unit.is_level() && !self.unit.is_level() {
            // The comparison is made in the linear unit, on whichever side that is.
            return other.partial_cmp(self).map(Ordering::reverse);
        }
        let (left, right) = self.aligned(other)?;
        left.partial_cmp(&right).map(as_quantities)
    }
}

macro_rules! formatting {
    ($($style:ident => $notation:expr),*) => {$(
        impl fmt::$style for DynQuantity {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let notation = $notation(&*f);
                self.unit.write(f, Some(&|f| fmt::$style::fmt(&self.value, f)), notation)
            }
        }
    )*};
}

formatting!(Display => Notation::of, LowerExp => Notation::of, UpperExp => Notation::of, Debug => |_| Notation::Unicode);
