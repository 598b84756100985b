//! Prints a number in another unit than its own, with the prefix that a person would choose.

use core::fmt::{self, Formatter};

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use super::choice::{Carrier, Choice, Search};
use super::{Named, PrefixRange};
use crate::format::digits::{Figures, PrintedNumber};
use crate::format::{Notation, Piece, PrintedTerm, Spelling, StandsFor, UnitText, write_quantity};

/// Writes `figures * factor` in `unit`. `None`, with nothing written, if the product is out of the range of `f64`.
pub(crate) fn write_rescaled<'a>(
    f: &mut Formatter<'_>,
    figures: Figures,
    factor: &Magnitude,
    unit: impl Iterator<Item = (Named<'a>, Ratio)> + Clone,
    notation: Notation,
) -> Option<fmt::Result> {
    let (mut factor, mut chosen) = (*factor, None);
    // Zero, NaN and the infinities have no best prefix.
    if let Some(largest) = PrintedNumber::new(figures.largest()) {
        chosen = best_prefix(largest.times(&factor)?, unit.clone(), f.precision());
        if let Some((carrier, prefix)) = chosen {
            // With the prefix in the factor, the number is converted once, as `to` would convert it.
            let tens = Ratio::whole(carrier.tens_gained_under(prefix));
            let fits = factor.multiply(2, tens) && factor.multiply(5, tens);
            if !fits || largest.times(&factor).is_none() {
                return None;
            }
        }
    }
    let pieces = unit.enumerate().map(|(position, (unit, exponent))| {
        let prefix = match chosen {
            Some((carrier, prefix)) if carrier.position == position => prefix.spelling(),
            _ => unit.prefix.map_or(Spelling::NONE, |own| Spelling::new(own.symbol, own.identifier)),
        };
        Piece::Unit(PrintedTerm::new(unit.id, prefix, unit.symbol, exponent, unit.has_zero))
    });
    let text = UnitText { pieces, stands_for: StandsFor::Difference, notation };
    Some(write_quantity(f, &|f| figures.write_converted(f, &factor), &text))
}

/// The factor of `unit` that should take a prefix, and that prefix. `None` if the unit reads best as it is.
fn best_prefix<'a>(
    mut number: PrintedNumber,
    unit: impl Iterator<Item = (Named<'a>, Ratio)>,
    places: Option<usize>,
) -> Option<(Carrier, Choice)> {
    let mut search = Search::new(PrefixRange::Engineering);
    for (named, power) in unit {
        search.consider(&named, power);
    }
    // Nobody writes `5 1/ms`.
    let carrier = search.carrier().filter(|carrier| carrier.power > 0)?;
    let prefix = carrier.move_to_best(&mut number, places)?;
    // Nor does anybody write `500000 mm²` for half a square metre.
    let is_below_a_thousand = number.digits.first_place().is_none_or(|first| first < 3);
    if carrier.power == 1 || is_below_a_thousand || prefix.is_multiple() { Some((carrier, prefix)) } else { None }
}
