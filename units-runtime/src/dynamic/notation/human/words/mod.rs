//! A unit in words, or in symbols that need a closer look: `square feet per hr.`, `BTU/hr-ft2-°F`, `cubicFeetPerMinute`.
//!
//! The text is cut into `pieces`, runs of which are `phrases` with a `meaning`. The `lexer` hands those to the one
//! parser of the grammar. Each module uses only those above it.

mod fault;

mod pieces;

mod keywords;

mod meaning;

mod qualifiers;

mod names;

mod phrases;

mod remarks;

mod lexer;

use units_syntax::Ratio;
use units_syntax::grammar::{Factor, Operand, Span, check_after_value, parse};

use self::fault::Fault;
use self::keywords::{Keyword, keyword};
use self::lexer::Words;
use self::meaning::Meaning;
pub use self::names::is_degree;
use self::phrases::Sentence;
use self::pieces::{PieceKind, pieces};
use super::doubts::second_numbers::{self, Use};
use super::doubts::{Doubt, exponents};
use super::place::{Position, UnitInText};
use super::vocabulary::second_meanings;
use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::{Contents, Scope};
use crate::dynamic::notation::builder::Builder;
use crate::dynamic::notation::exact::{Unwatched, read_factors, says_absolute};
use crate::dynamic::rules::Dimension;
use crate::dynamic::unit::{DynUnit, EntryRef, Role, Terms};

pub fn read(scope: Scope<'_>, placed: UnitInText<'_>) -> Result<DynUnit, Error> {
    let pieces = pieces(scope, placed.unit);
    let sentence = Sentence { scope, unit: placed.unit, pieces: &pieces };
    let unit = read_sentence(sentence, placed).map_err(|Fault(error, span)| placed.locate(error, span))?;
    match about_last_brackets(sentence, &unit).or_else(|| second_numbers::about_size(placed, &unit)) {
        Some(doubt) => Err(doubt.into_error(placed)),
        None => Ok(unit),
    }
}

/// Reads a part of a unit by itself, to see what it would be.
fn read_part(scope: Scope<'_>, part: &str) -> Option<DynUnit> {
    let placed = UnitInText::alone(part);
    read_sentence(Sentence { scope, unit: placed.unit, pieces: &pieces(scope, placed.unit) }, placed).ok()
}

fn read_sentence(sentence: Sentence<'_>, placed: UnitInText<'_>) -> Result<DynUnit, Fault> {
    let Sentence { scope, unit, .. } = sentence;
    check_start(sentence, placed.position)?;
    let (mut builder, mut has_delta, mut first_fault) = (Builder::default(), false, None);
    // A fault of the grammar comes before a doubt about an earlier factor, so the doubt waits.
    parse(Words::new(sentence, &mut has_delta), |factor| {
        if first_fault.is_none() {
            first_fault =
                check_factor(scope, placed, &factor).and_then(|()| multiply(&mut builder, scope, unit, factor)).err();
        }
        Ok::<(), Fault>(())
    })?;
    if let Some(fault) = first_fault {
        return Err(fault);
    }
    if has_delta {
        builder.set_role(Role::Difference);
    }
    builder.finish().map_err(|error| Fault(error, Span { start: 0, end: unit.len() }))
}

/// Refuses the numbers that the parser would read, but not as they were meant.
fn check_start(Sentence { unit, pieces, .. }: Sentence<'_>, position: Position) -> Result<(), Fault> {
    if let Some(doubt) = exponents::about_power_of_ten(unit).or_else(|| second_numbers::about_start(unit, position)) {
        return Err(Fault::of_doubt(unit, &doubt));
    }
    let first = pieces.iter().find(|piece| piece.kind != PieceKind::Gap && keyword(**piece) != Some(Keyword::Delta));
    match first {
        Some(first) if position != Position::Alone => Ok(check_after_value(unit, first.start)?),
        _ => Ok(()),
    }
}

fn check_factor(scope: Scope<'_>, placed: UnitInText<'_>, factor: &Factor<Meaning>) -> Result<(), Fault> {
    let (unit, span) = (placed.unit, factor.span);
    if let Operand::Symbol(Meaning::Unit(found)) = &factor.operand
        && matches!(found.entry, EntryRef::Static(_))
        && let Some(misleading) = second_meanings::misleading(unit, span)
    {
        let error = error!(UnknownUnit, "{} has more than one meaning", Quoted(&unit[span.start..span.end]));
        return Err(Fault(error.advise(format_args!("{}", misleading.advice)), span));
    }
    let doubt = match factor.operand {
        Operand::Symbol(Meaning::Unit(_) | Meaning::Alias(_)) => exponents::about_exponent(unit, span, placed.position),
        Operand::Number(number) => match second_numbers::use_of(placed, number, factor.exponent, span) {
            Use::Factor => None,
            Use::Divisor => second_numbers::about_pair(unit, span, |part| read_part(scope, part)),
            Use::Doubtful => Some(second_numbers::about_number(unit, span)),
        },
        Operand::Symbol(Meaning::One | Meaning::Marked(..)) | Operand::Pi => None,
    };
    doubt.map_or(Ok(()), |doubt| Err(Fault::of_doubt(unit, &doubt)))
}

fn multiply(builder: &mut Builder, scope: Scope<'_>, unit: &str, factor: Factor<Meaning>) -> Result<(), Fault> {
    let Factor { operand, exponent, span } = factor;
    match operand {
        Operand::Number(number) => builder.multiply_number(number, exponent).map_err(|error| Fault(error, span))?,
        Operand::Pi => builder.multiply_pi(exponent),
        Operand::Symbol(Meaning::One) => {}
        Operand::Symbol(Meaning::Unit(found)) => {
            if says_absolute(&unit[span.start..span.end], &found) {
                builder.set_role(Role::Absolute);
            }
            builder.multiply_unit(scope, found, exponent);
        }
        Operand::Symbol(Meaning::Marked(found, role)) => {
            builder.set_role(role);
            builder.multiply_unit(scope, found, exponent);
        }
        Operand::Symbol(Meaning::Alias(text)) => {
            multiply_alias(builder, text, exponent).map_err(|error| Fault(error, span))?;
        }
    }
    Ok(())
}

fn multiply_alias(builder: &mut Builder, text: &str, exponent: Ratio) -> Result<(), Error> {
    let mut alias = Builder::default();
    if read_factors(Scope::of(Contents::STANDARD), text, &mut alias, Unwatched).is_err() {
        return Err(error!(UnknownUnit, "unknown unit `{text}`"));
    }
    builder.multiply_by(&alias, exponent);
    Ok(())
}

/// A doubt about brackets at the end that hold a pure number, the same quantity in another unit, or the inverse of that.
///
/// `whole` is the unit with the brackets multiplied in, as in `10 m/s (km/h)` or `5 L/100 km (mi/gal)`.
fn about_last_brackets(sentence: Sentence<'_>, whole: &DynUnit) -> Option<Doubt> {
    let brackets = sentence.last_brackets()?;
    let inside = read_part(sentence.scope, &sentence.unit[brackets.start + 1..brackets.end - 1])?;
    let is_like = |left: &Terms, right: &Terms| Dimension::is_shared(left, right) == Ok(true);
    let is_whole_like_power = |power| inside.try_powi(power).is_ok_and(|raised| is_like(&whole.terms, &raised.terms));
    let is_restated = [0, 2, -2].into_iter().any(is_whole_like_power);
    (is_restated || is_like(&inside.terms, &Terms::default())).then(|| remarks::doubt(brackets))
}
