//! A number to print, with the uncertainty that it may have.

use core::fmt::{self, Display, Formatter};

use units_syntax::exact::Magnitude;

use super::PrintedNumber;
use crate::storage::cast::{AnyNumber, Cast};

#[derive(Clone, Copy)]
pub struct Figures {
    pub(crate) number: AnyNumber,
    pub(crate) spread: Option<Spread>,
}

/// The uncertainty of a number. It brings its own printer, which is in a later layer and behind a feature.
#[derive(Clone, Copy)]
pub(crate) struct Spread {
    pub(crate) uncertainty: f64,
    /// Takes the nominal value and the uncertainty.
    pub(crate) print: fn(&mut Formatter<'_>, f64, f64) -> fmt::Result,
}

impl Figures {
    pub(crate) const fn exact(number: AnyNumber) -> Self {
        Self { number, spread: None }
    }

    /// The figure that a prefix should suit: the number, unless its uncertainty is larger.
    pub(in crate::format) fn largest(self) -> AnyNumber {
        match self.spread {
            Some(Spread { uncertainty, .. })
                if uncertainty.is_finite() && uncertainty > f64::from_any_number(self.number).abs() =>
            {
                AnyNumber::Double(uncertainty)
            }
            _ => self.number,
        }
    }

    /// Writes each figure times `factor`. Zero, NaN and the infinities are the same in every unit.
    pub(in crate::format) fn write_converted(self, f: &mut Formatter<'_>, factor: &Magnitude) -> fmt::Result {
        if let Some(Spread { uncertainty, print }) = self.spread {
            let convert = |figure: f64| match PrintedNumber::new(AnyNumber::Double(figure)) {
                // Beside the largest figure, the other can leave the range of floats only by vanishing.
                Some(number) => number.times(factor).map_or(0.0, PrintedNumber::to_f64),
                None => figure,
            };
            return print(f, convert(f64::from_any_number(self.number)), convert(uncertainty));
        }
        match PrintedNumber::new(self.number) {
            Some(number) => number.times(factor).ok_or(fmt::Error)?.fmt(f),
            None => self.number.fmt(f),
        }
    }
}

impl Display for Figures {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.spread {
            Some(Spread { uncertainty, print }) => print(f, f64::from_any_number(self.number), uncertainty),
            None => self.number.fmt(f),
        }
    }
}
