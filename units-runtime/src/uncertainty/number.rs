//! The type [`Uncertain`]: making one, reading it, comparing it and converting it.

use core::cmp::Ordering;
use core::fmt::{self, Display, Formatter};

use super::deviation::Deviation;
use crate::storage::{AnyFactor, ByClass, Conversion, Differentiable, Measured, Storage};

/// A number with a standard uncertainty, which remembers the measurements that it came from.
///
/// Each call of [`new`](Self::new) is an independent measurement. A clone is the same measurement, and is cheap.
///
/// ```
/// use units::uncertainty::Uncertain;
///
/// let (x, y) = (Uncertain::new(10.0, 3.0), Uncertain::new(10.0, 4.0));
/// assert_eq!((&x + &y).uncertainty(), 5.0);
/// assert_eq!((&x + &x).uncertainty(), 6.0);
/// ```
///
/// Two are equal only if their difference is exactly 0 ± 0, so separate measurements never are. `<` and `>` compare the
/// nominal values.
#[derive(Clone)]
#[must_use]
pub struct Uncertain {
    pub(super) nominal: f64,
    pub(super) deviation: Deviation,
}

impl Uncertain {
    /// A measurement that is independent of all others. `q!(1.23 +- 0.04 m)` makes one with a unit.
    ///
    /// # Panics
    ///
    /// If the uncertainty is negative or NaN.
    #[track_caller]
    pub fn new(nominal: f64, uncertainty: f64) -> Self {
        match Self::try_new(nominal, uncertainty) {
            Ok(number) => number,
            Err(error) => panic!("{error}"),
        }
    }

    /// As [`new`](Self::new), for figures from outside the program.
    ///
    /// # Errors
    ///
    /// If the uncertainty is negative or NaN.
    pub fn try_new(nominal: f64, uncertainty: f64) -> Result<Self, InvalidUncertainty> {
        InvalidUncertainty::check(uncertainty)?;
        Ok(Self { nominal, deviation: Deviation::independent(uncertainty) })
    }

    /// A number with no uncertainty.
    pub const fn exact(nominal: f64) -> Self {
        Self { nominal, deviation: Deviation::NONE }
    }

    /// The best estimate. It is what the same formula gives for plain `f64`s.
    #[must_use]
    pub const fn nominal(&self) -> f64 {
        self.nominal
    }

    /// The standard uncertainty: one standard deviation. It is NaN if the nominal value is.
    ///
    /// For a result of many measurements, each call works it out afresh.
    #[must_use]
    pub fn uncertainty(&self) -> f64 {
        if self.nominal.is_nan() { f64::NAN } else { self.deviation.size() }
    }

    /// The uncertainty over the size of the nominal value.
    #[must_use]
    pub fn relative_uncertainty(&self) -> f64 {
        self.uncertainty() / self.nominal.abs()
    }

    /// The correlation coefficient, from −1 to 1. It is NaN if either number is exact.
    ///
    /// ```
    /// # use units::uncertainty::Uncertain;
    /// let (x, y) = (Uncertain::new(1.0, 3.0), Uncertain::new(2.0, 4.0));
    /// assert_eq!((&x - &y).correlation(&y), -0.8);
    /// ```
    #[must_use]
    pub fn correlation(&self, other: &Self) -> f64 {
        self.deviation.correlation(&other.deviation)
    }

    /// Frees the record of the operations that led to this number, and keeps its uncertainty and its correlations.
    ///
    /// Only a result of more than 64 measurements has such a record. Call this now and then in a long loop on one.
    pub fn compact(&mut self) {
        self.deviation.compact();
    }

    /// A new, independent measurement with the same figures. It forgets what this one came from, and so all its
    /// correlations.
    ///
    /// ```
    /// # use units::{prelude::*, uncertainty::Uncertain};
    /// let total = q!(1 +- 3 mm) + q!(2 +- 4 mm);
    /// let fresh = total.clone().map(Uncertain::detached);
    /// assert_eq!((fresh.uncertainty(), fresh.correlation(&total)), (q!(5 mm), 0.0));
    /// ```
    ///
    /// A recurrence that takes in a new measurement at each step stays quick if its state is detached at each step.
    pub fn detached(self) -> Self {
        Self { nominal: self.nominal, deviation: Deviation::independent(self.uncertainty()) }
    }

    /// An order to sort by: that of [`f64::total_cmp`] on the nominal values, and then on the uncertainties.
    #[must_use]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.nominal.total_cmp(&other.nominal).then_with(|| self.uncertainty().total_cmp(&other.uncertainty()))
    }
}

/// The error for an uncertainty that is negative or NaN.
#[derive(Clone, Debug, PartialEq)]
pub struct InvalidUncertainty(f64);

impl InvalidUncertainty {
    pub(super) fn check(uncertainty: f64) -> Result<(), Self> {
        if uncertainty >= 0.0 { Ok(()) } else { Err(Self(uncertainty)) }
    }
}

impl Display for InvalidUncertainty {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.0.is_nan() {
            f.write_str("an uncertainty cannot be NaN")
        } else {
            write!(f, "an uncertainty cannot be negative, but this is {:?}", self.0)
        }
    }
}

impl core::error::Error for InvalidUncertainty {}

/// An exact number.
impl From<f64> for Uncertain {
    fn from(nominal: f64) -> Self {
        Self::exact(nominal)
    }
}

/// An exact zero.
impl Default for Uncertain {
    fn default() -> Self {
        Self::exact(0.0)
    }
}

impl PartialEq for Uncertain {
    fn eq(&self, other: &Self) -> bool {
        self.nominal == other.nominal && self.deviation.terms() == other.deviation.terms()
    }
}

/// Separate measurements with the same nominal value have no order.
impl PartialOrd for Uncertain {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.nominal.partial_cmp(&other.nominal).filter(|order| order.is_ne() || self == other)
    }
}

impl Storage for Uncertain {
    type Factors = AnyFactor;

    fn scale<C: Conversion>(self) -> Self {
        Self { nominal: self.nominal.scale::<C>(), deviation: self.deviation.converted(f64::scale::<C>) }
    }

    fn scale_point<C: Conversion>(self) -> Self {
        Self { nominal: self.nominal.scale_point::<C>(), deviation: self.deviation.converted(f64::scale::<C>) }
    }

    /// The nominal values compare just as plain floats do.
    fn compare_scaled<C: Conversion, R>(left: &Self, right: &Self, test: impl FnOnce(&Self, &Self) -> R) -> R {
        f64::compare_scaled::<C, R>(&left.nominal, &right.nominal, |&first, &second| {
            test(
                &Self { nominal: first, deviation: left.deviation.clone().converted(f64::scale::<C>) },
                &Self { nominal: second, deviation: right.deviation.clone() },
            )
        })
    }

    fn by_class<Task: ByClass<Self>>(task: Task) -> Task::Output {
        task.measured()
    }
}

impl Measured for Uncertain {
    fn figures(&self) -> (f64, f64) {
        (self.nominal(), self.uncertainty())
    }

    fn from_figures((nominal, uncertainty): (f64, f64)) -> Self {
        Self::new(nominal, uncertainty)
    }
}

impl Differentiable for Uncertain {
    fn nominal(&self) -> f64 {
        self.nominal
    }

    fn chain(self, value: f64, slope: f64) -> Self {
        Self { nominal: value, deviation: self.deviation.times(slope) }
    }
}
