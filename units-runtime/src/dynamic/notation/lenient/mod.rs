//! A unit as people write it: `square feet per hr.`, `BTU/hr-ft2-°F`, `cubicFeetPerMinute`.

mod aliases;
mod lexer;
mod names;
mod phrases;
mod pieces;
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
use super::strict::{Position, read_factors, says_absolute, starred_power};
use crate::dynamic::error::{Error, error};
use crate::dynamic::lookup::{Contents, Scope};
use crate::dynamic::unit::{DynUnit, Role};

/// Reads `unit`, which is a slice of `text`.
#[deferred]
pub fn read_leniently(scope: Scope<'_>, text: &str, unit: &str, position: Position) -> Result<DynUnit, Error> {
    read(scope, unit, position).map_err(|Fault(error, span)| error.at(text, &unit[span.start..span.end]))
}

#[deferred]
fn read(scope: Scope<'_>, unit: &str, position: Position) -> Result<DynUnit, Fault> {
    if let Some(power) = starred_power(unit) {
        let error = error!(Syntax, "`{}` could be a product or a power of ten", &unit[power.start..power.end]);
        return Err(Fault(error.advise(format_args!("write a power as `10^3`, and a product as one number")), power));
    }
    let pieces = pieces(scope, unit);
    if position == Position::AfterValue
        && let Some(first) =
            pieces.iter().find(|piece| piece.kind != Kind::Gap && keyword(**piece) != Some(Keyword::Delta))
    {
        check_after_value(unit, first.start)?;
    }
    let (mut builder, mut is_marked, mut fault) = (Builder::default(), false, None);
    parse(
        Words::new(Sentence { scope, unit, pieces: &pieces }, &mut is_marked),
        |Factor { operand, exponent, span }| {
            if matches!(&operand, Operand::Symbol(Meaning::Unit(found)) if says_absolute(&unit[span.start..span.end], found))
            {
                builder.mark(Role::Absolute);
            }
            if let Err(error) = multiply(&mut builder, scope, operand, exponent) {
                fault.get_or_insert(Fault(error, span));
            }
        },
    )?;
    if is_marked {
        builder.mark(Role::Difference);
    }
    fault.map_or_else(|| builder.finish().map_err(|error| Fault(error, Span { start: 0, end: unit.len() })), Err)
}

#[deferred]
fn multiply(builder: &mut Builder, scope: Scope<'_>, operand: Operand<Meaning>, exponent: Ratio) -> Result<(), Error> {
    match operand {
        Operand::Number(decimal) => builder.try_number(Some(decimal), exponent)?,
        Operand::Pi => builder.try_number(None, exponent)?,
        Operand::Symbol(Meaning::One) => {}
        Operand::Symbol(Meaning::Unit(found)) => drop(builder.unit(scope, found, exponent)),
        Operand::Symbol(Meaning::Alias(text)) => {
            let mut alias = Builder::default();
            read_factors(Scope::of(Contents::STANDARD), text, Position::Alone, &mut alias)
                .ok_or_else(|| error!(UnknownUnit, "unknown unit `{text}`"))?;
            builder.multiply_by(&alias, exponent);
        }
    }
    Ok(())
}
