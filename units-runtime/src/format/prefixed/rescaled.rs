//! Prints a number in another unit than its own, with the prefix that a person would choose.

use core::fmt::{self, Display, Formatter};

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use super::choice::Carrier;
use super::{Named, Number, PrefixRange};
use crate::format::{Notation, Piece, PrintedTerm, Reading, Spelling, UnitText, write_quantity};
use crate::storage::cast::AnyNumber;

/// Writes `number * factor` in `unit`. `None`, with nothing written, if the product is out of the range of `f64`.
#[deferred]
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
    // Nobody writes `5 1/ms`, or `500000 mm²` for half a square metre.
    let carrier = Carrier::find(unit.clone(), PrefixRange::Engineering).filter(|carrier| carrier.power > 0);
    let chosen = carrier.zip(scaled.as_ref()).and_then(|(carrier, scaled)| {
        let (prefix, number) = carrier.best(scaled, PrefixRange::Engineering, f.precision())?;
        let is_short = carrier.power == 1 || !number.decimal.scaled(10, -3).reaches_one();
        let is_multiple = prefix.is_some_and(|prefix| prefix.exponent > 0);
        (is_short || is_multiple).then_some((carrier.position, prefix, number))
    });
    let pieces = unit.enumerate().map(|(position, (unit, exponent))| {
        let prefix = match &chosen {
            Some((carrier, prefix, _)) if *carrier == position => {
                prefix.map(|it| Spelling::new(it.symbol, it.identifier))
            }
            _ => unit.prefix.map(|it| Spelling::new(it.symbol, it.identifier)),
        };
        let prefix = prefix.unwrap_or(Spelling::NONE);
        Piece::Unit(PrintedTerm { prefix, symbol: unit.symbol, exponent, has_zero: unit.has_zero })
    });
    let scaled = chosen.as_ref().map(|(.., number)| number).or(scaled.as_ref());
    let shown: &dyn Display = scaled.map_or(&number, |number| number);
    Some(write_quantity(f, &|f| shown.fmt(f), &UnitText { pieces, reading: Reading::Difference, notation }))
}
