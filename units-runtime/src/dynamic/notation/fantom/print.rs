//! A unit in Fantom's notation.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use units_syntax::Ratio;

use super::bases::{BASES, CURRENCY, base, is_called};
use crate::dynamic::rules::Dimension;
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
        exponent.to_f64()
    }

    /// The line that [`Registry::define`](crate::dynamic::Registry::define) reads back as a unit with the same ids, dimension, scale and offset.
    /// `None` for a unit with no [`name`](Self::name), and for a level. The format has no place for kinds or prefixes.
    #[must_use]
    pub fn definition(&self) -> Option<String> {
        if self.name().is_none() || self.is_level() {
            return None;
        }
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
    // A unit whose dimension overflows converts to nothing, and shows none.
    let mut dimension = Dimension::of(&unit.terms).unwrap_or_default();
    dimension.sort_by_key(|axis| axis.base().map(rank));
    dimension.powers().iter().filter_map(|&(axis, power)| Some((axis.base()?, power))).collect()
}

/// Fantom's seven bases come first, and then the others in the order of their symbols.
fn rank(dimension: &model::Dimension) -> (usize, &'static str) {
    let symbol = base(dimension);
    (BASES.iter().position(|&known| known == symbol).unwrap_or(BASES.len()), symbol)
}

/// A float as Fantom prints it: `1000.0`, `3.6E9`, `1.0E-6`.
fn float(value: f64) -> String {
    /// Fantom, like Java, prints these sizes without an exponent.
    const PLAIN: Range<f64> = 1e-3..1e7;
    if PLAIN.contains(&value.abs()) {
        return format!("{value:?}");
    }
    let text = format!("{value:E}");
    if text.contains('.') { text } else { text.replace('E', ".0E") }
}
