//! A unit as people write it: `square feet per hr.`, `BTU/hr-ft2-°F`, `cubicFeetPerMinute`.

mod aliases;
mod joints;
mod lexer;
mod names;
mod phrases;
mod pieces;
mod qualifiers;
mod remarks;
mod suggest;

use units_syntax::Ratio;
use units_syntax::grammar::{Factor, Operand, Span, check_after_value, parse};

pub use self::aliases::is_well_known;
use self::lexer::{Fault, Words};
use self::names::Meaning;
pub use self::names::is_degree;
use self::phrases::{Keyword, Sentence, keyword};
use self::pieces::{Kind, pieces};
pub use self::suggest::nearest;
use super::builder::{Builder, Sink};
use super::doubts::{Doubt, Position, about_exponent, about_power_of_ten, about_start};
use super::strict::{read_factors, says_absolute};
use crate::catalogue::si::Metre;
use crate::dynamic::error::{Error, error};
use crate::dynamic::lookup::{Contents, Scope};
use crate::dynamic::rules::Dimension;
use crate::dynamic::unit::{DynUnit, Role, Terms};

/// Reads `unit`, which is a slice of `text`.
pub fn read_leniently(scope: Scope<'_>, text: &str, unit: &str, position: Position) -> Result<DynUnit, Error> {
    let pieces = pieces(scope, unit);
    let sentence = Sentence { scope, unit, pieces: &pieces };
    let read = read(sentence, position).and_then(|read| match second_reading(sentence, &read, position) {
        Some(doubt) => Err(Fault::of_doubt(unit, &doubt)),
        None => Ok(read),
    });
    read.map_err(|Fault(error, span)| error.at(text, &unit[span.start..span.end]))
}

fn read(sentence: Sentence<'_>, position: Position) -> Result<DynUnit, Fault> {
    let Sentence { scope, unit, pieces } = sentence;
    if let Some(doubt) = about_power_of_ten(unit).or_else(|| about_start(unit, position)) {
        return Err(Fault::of_doubt(unit, &doubt));
    }
    if position != Position::Alone
        && let Some(first) =
            pieces.iter().find(|piece| piece.kind != Kind::Gap && keyword(**piece) != Some(Keyword::Delta))
    {
        check_after_value(unit, first.start)?;
    }
    let (mut builder, mut is_marked, mut fault) = (Builder::default(), false, None);
    // A fault of the grammar comes before a doubt about an earlier factor.
    parse(Words::new(sentence, &mut is_marked), |Factor { operand, exponent, span }| {
        if fault.is_some() {
            return Ok::<(), Fault>(());
        }
        let is_unit = matches!(operand, Operand::Symbol(Meaning::Unit(_) | Meaning::Alias(_)));
        fault = match about_exponent(unit, span, position).filter(|_| is_unit) {
            Some(doubt) => Some(Fault::of_doubt(unit, &doubt)),
            None => multiply(&mut builder, scope, operand, exponent, &unit[span.start..span.end])
                .err()
                .map(|error| Fault(error, span)),
        };
        Ok(())
    })?;
    if is_marked {
        builder.mark(Role::Difference);
    }
    fault.map_or_else(|| builder.finish().map_err(|error| Fault(error, Span { start: 0, end: unit.len() })), Err)
}

fn multiply(
    builder: &mut Builder,
    scope: Scope<'_>,
    operand: Operand<Meaning>,
    exponent: Ratio,
    written: &str,
) -> Result<(), Error> {
    match operand {
        Operand::Number(decimal) => builder.try_number(Some(decimal), exponent)?,
        Operand::Pi => builder.try_number(None, exponent)?,
        Operand::Symbol(Meaning::One) => {}
        Operand::Symbol(Meaning::Unit(found)) => {
            if says_absolute(written, &found) {
                builder.mark(Role::Absolute);
            }
            builder.unit(scope, found, exponent);
        }
        Operand::Symbol(Meaning::Marked(found, role)) => {
            builder.mark(role);
            builder.unit(scope, found, exponent);
        }
        Operand::Symbol(Meaning::Alias(text)) => {
            let mut alias = Builder::default();
            read_factors(Scope::of(Contents::STANDARD), text, Position::Alone, &mut alias)
                .ok_or_else(|| error!(UnknownUnit, "unknown unit `{text}`"))?;
            builder.multiply_by(&alias, exponent);
        }
    }
    Ok(())
}

/// A doubt that shows only in the dimension of what was read.
fn second_reading(sentence: Sentence<'_>, whole: &DynUnit, position: Position) -> Option<Doubt> {
    let is_like = |left: &Terms, right: &Terms| Dimension::is_shared(left, right) == Ok(true);
    let Sentence { scope, unit, .. } = sentence;
    let first = *sentence.pieces.first()?;
    if position != Position::Alone
        && matches!(first.text, "×" | "x" | "X")
        && is_like(&whole.terms, &DynUnit::of::<Metre>().terms)
        && !unit[first.text.len()..].trim_start().starts_with("1000")
    {
        let advice = "write each side by itself, or their area";
        return Some(Doubt(
            Span { start: 0, end: unit.len() },
            "could be a factor or the second side of a size",
            advice,
        ));
    }
    // The brackets hold a pure number, the same quantity in another unit, or the inverse of that.
    let brackets = sentence.last_brackets()?;
    let inside = &unit[brackets.start + 1..brackets.end - 1];
    let inside = read(Sentence { scope, unit: inside, pieces: &pieces(scope, inside) }, Position::Alone).ok()?;
    let (one, square) = (Terms::default(), inside.try_powi(2).ok()?);
    let is_restated =
        [&one, &square.terms, &square.try_powi(-1).ok()?.terms].iter().any(|it| is_like(&whole.terms, it));
    (is_restated || is_like(&inside.terms, &one)).then(|| remarks::doubt(brackets))
}
