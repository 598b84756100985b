//! A unit in Fantom's notation.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use units_syntax::Ratio;

use super::bases::{BASES, CURRENCY, base, is_called};
use crate::dynamic::rules::{Axis, Dimension};
use crate::dynamic::unit::DynUnit;
use crate::model;

impl DynUnit {
    /// The dimension in Fantom's notation: `kg1*m2*sec-2`, or nothing for a pure number or a currency.
    ///
    /// The bases beyond Fantom's seven follow them, under their coherent symbols: `sec-1*rad1`.
    #[must_use]
    pub fn dim(&self) -> String {
        let powers: Vec<String> =
            bases(self).iter().map(|(dimension, power)| format!("{}{power}", base(dimension))).collect();
        powers.join("*")
    }

    /// The exponent of one base in [`dim`](Self::dim): `kg`, `m`, `sec` (or `s`), `K`, `A`, `mol`, `cd`, `rad`, `sr`,
    /// `B`, or the coherent symbol of a dimension of your own. It is 0 for a base that is absent, and a fraction
    /// under a root.
    #[must_use]
    pub fn exponent(&self, base: &str) -> f64 {
        let exponent = bases(self).iter().find(|power| is_called(power.0, base)).map_or(Ratio::ZERO, |power| power.1);
        f64::from(exponent.numerator()) / f64::from(exponent.denominator())
    }

    /// The line that [`Registry::define`](crate::dynamic::Registry::define) reads back as a unit with the same ids, dimension, scale and offset.
    /// `None` for a unit with no [`name`](Self::name), and for a level. The format has no place for kinds or prefixes.
    #[must_use]
    pub fn definition(&self) -> Option<String> {
        self.name().filter(|_| !self.is_level())?;
        let (ids, mut dim) = (self.ids().collect::<Vec<_>>().join(", "), self.dim());
        if self.entry().is_some_and(|entry| entry.is_currency) && dim.is_empty() {
            dim = CURRENCY.into();
        }
        Some(match (self.scale(), self.offset()) {
            (1.0, 0.0) if dim.is_empty() => ids,
            (1.0, 0.0) => format!("{ids}; {dim}"),
            (scale, 0.0) => format!("{ids}; {dim}; {}", float(scale)),
            (scale, offset) => format!("{ids}; {dim}; {}; {}", float(scale), float(offset)),
        })
    }
}

/// The bases of a unit in Fantom's order, without currencies.
fn bases(unit: &DynUnit) -> Vec<(&'static model::Dimension, Ratio)> {
    let rank =
        |dimension| (BASES.iter().position(|&name| name == base(dimension)).unwrap_or(BASES.len()), base(dimension));
    let mut bases: Vec<(&'static model::Dimension, Ratio)> = Vec::new();
    // A unit whose dimension overflows converts to nothing, and shows none.
    for power in Dimension::of(&unit.terms).unwrap_or_default().powers() {
        if let Axis::Base(dimension) = power.0 {
            bases.insert(bases.partition_point(|(earlier, _)| rank(earlier) < rank(dimension)), (dimension, power.1));
        }
    }
    bases
}

/// A float as Fantom prints it: `1000.0`, `3.6E9`, `1.0E-6`.
fn float(value: f64) -> String {
    match format!("{value:E}") {
        _ if (1e-3..1e7).contains(&value.abs()) => format!("{value:?}"),
        text if text.contains('.') => text,
        text => text.replace('E', ".0E"),
    }
}
