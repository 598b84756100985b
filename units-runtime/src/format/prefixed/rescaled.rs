//! Prints a number in another unit than its own, with the prefix that a person would choose.

use core::fmt::{self, Display, Formatter};

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use super::choice::Search;
use super::{Named, Number, PrefixRange};
use crate::format::{Notation, Piece, PrintedTerm, Reading, Spelling, UnitText, write_quantity};
use crate::storage::cast::AnyNumber;

/// Writes `number * factor` in `unit`. `None`, with nothing written, if the product is out of the range of `f64`.
pub(crate) fn write_rescaled<'a>(
    f: &mut Formatter<'_>,
    number: AnyNumber,
    factor: &Magnitude,
    unit: impl Iterator<Item = (Named<'a>, Ratio)> + Clone,
    notation: Notation,
) -> Option<fmt::Result> {
    // Zero, NaN and the infinities are the same in every unit, and have no best prefix.
    let scaled = match Number::new(number) {
        Some(number) => Some(number.times(factor)?),
        None => None,
    };
    let mut search = Search::new(PrefixRange::Engineering);
    for (named, power) in unit.clone() {
        search.consider(&named, power);
    }
    // Nobody writes `5 1/ms`, or `500000 mm²` for half a square metre.
    let carrier = search.carrier().filter(|carrier| carrier.power > 0);
    let chosen = carrier.zip(scaled).and_then(|(carrier, mut number)| {
        let prefix = carrier.move_to_best(&mut number, f.precision())?;
        let mut thousands = number.decimal;
        thousands.scale(10, -3);
        let is_short = carrier.power == 1 || !thousands.reaches_one();
        (is_short || prefix.is_multiple()).then_some((carrier.position, prefix, number))
    });
    let pieces = unit.enumerate().map(|(position, (unit, exponent))| {
        let prefix = match &chosen {
            Some((carrier, prefix, _)) if *carrier == position => prefix.spelling(),
            _ => unit.prefix.map_or(Spelling::NONE, |it| Spelling::new(it.symbol, it.identifier)),
        };
        Piece::Unit(PrintedTerm { prefix, symbol: unit.symbol, exponent, has_zero: unit.has_zero })
    });
    let scaled = chosen.as_ref().map(|(.., number)| number).or(scaled.as_ref());
    let shown: &dyn Display = scaled.map_or(&number, |number| number);
    Some(write_quantity(f, &|f| shown.fmt(f), &UnitText { pieces, reading: Reading::Difference, notation }))
}
