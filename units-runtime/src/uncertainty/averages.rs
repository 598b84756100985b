//! Means of measurements.

use core::cmp::Ordering;
use std::vec::Vec;

use super::Uncertain;
use super::deviation::Deviation;
use super::print::print_figures;
use crate::format::digits::{Figures, Spread};
use crate::quantity::estimate::Estimate;
use crate::storage::cast::{AnyNumber, cast};
use crate::storage::{Conversion, Storage};

/// The nominal values are those that plain floats give.
impl Estimate for Uncertain {
    fn mean_of_estimates(values: impl Iterator<Item = Self>) -> Option<Self> {
        let values: Vec<Self> = values.collect();
        let nominal = f64::mean_of_estimates(values.iter().map(Self::nominal))?;
        let share = 1.0 / cast::<usize, f64>(values.len());
        let deviation = values.into_iter().fold(Deviation::NONE, |sum, value| sum.plus(value.deviation.times(share)));
        Some(Self { nominal, deviation })
    }

    fn midpoint_of_estimates<R: Conversion>(left: Self, right: Self) -> Self {
        let right = right.scale_point::<R>();
        let deviation = left.deviation.times(0.5).plus(right.deviation.times(0.5));
        Self { nominal: f64::midpoint(left.nominal, right.nominal), deviation }
    }

    fn order_of_estimates(left: &Self, right: &Self) -> Ordering {
        left.total_cmp(right)
    }

    fn figures_of_estimate(this: &Self) -> Figures {
        let spread = Spread { uncertainty: this.uncertainty(), print: print_figures };
        Figures { number: AnyNumber::Double(this.nominal), spread: Some(spread) }
    }
}

/// The mean with inverse variances as weights, or `None` if those are undefined.
pub(super) fn weighted_mean(measurements: impl Iterator<Item = Uncertain>) -> Option<Uncertain> {
    let mut usable = Vec::new();
    for measurement in measurements {
        let uncertainty = measurement.uncertainty();
        if uncertainty == 0.0 || uncertainty.is_nan() {
            return None;
        }
        // An infinite uncertainty has no weight.
        if uncertainty.is_finite() {
            usable.push((measurement, uncertainty));
        }
    }
    // Weights are taken relative to the greatest, so that no square overflows.
    let least = usable.iter().map(|&(_, uncertainty)| uncertainty).reduce(f64::min)?;
    let weight = |uncertainty: f64| (least / uncertainty).powi(2);
    let total: f64 = usable.iter().map(|&(_, uncertainty)| weight(uncertainty)).sum();
    Some(usable.into_iter().map(|(measurement, uncertainty)| measurement * (weight(uncertainty) / total)).sum())
}
