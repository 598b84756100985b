//! What follows the commas of a unit's declaration.

use proc_macro::{Span, TokenTree};
use units_syntax::prefix::STANDARD;

use super::Errors;
use super::ast::{FamilyUse, Unit, Zero};
use super::cursor::Cursor;
use crate::error::{Error, Result};
use crate::expression::{Expression, Position};
use crate::text::{Text, name_of};

const EXPECTED: &str = "an option: `prefixes`, `zero`, `also` or `coherent`";

/// After a mistake, this still reads what was likeliest meant, so that uses of those symbols add no errors.
pub fn read(unit: &mut Unit, options: &[&[TokenTree]], is_base: bool, errors: &mut Errors) {
    let mut previous = String::new();
    for tokens in options {
        let mut cursor = Cursor::new(tokens);
        let Some(word) = errors.keep(cursor.ident(EXPECTED)) else { continue };
        let mut name = name_of(&word);
        if !super::split::OPTIONS.contains(&name.as_str()) {
            let is_lone = !matches!(cursor.rest().first(), Some(TokenTree::Ident(_) | TokenTree::Literal(_)));
            let advice = match previous.as_str() {
                "prefixes" if is_lone => "no comma stands between families, as in `prefixes si(k, M) binary`".into(),
                "also" if is_lone => "each further symbol has its own `also`".into(),
                _ => format!("expected {EXPECTED}"),
            };
            // A prefix in place of a family has a better message of its own.
            if previous != "prefixes" || STANDARD.iter().all(|prefix| prefix.identifier != name) || !is_lone {
                errors.at(word.span(), format!("unknown option `{name}`; {advice}"));
            }
            match previous.as_str() {
                "prefixes" | "also" if is_lone => (name, cursor) = (previous, Cursor::new(tokens)),
                _ if name.starts_with("prefix") => name = "prefixes".into(),
                _ => continue,
            }
        }
        errors.keep(option(unit, &name, word.span(), cursor, is_base));
        previous = name;
    }
}

fn option(unit: &mut Unit, name: &str, span: Span, mut cursor: Cursor<'_>, is_base: bool) -> Result<()> {
    let repeated = || Error::new(span, format!("a unit can have only one `{name}`"));
    match name {
        "prefixes" => loop {
            let family = cursor.word("a family of prefixes, such as `si` or `si(k, M)`")?;
            let subset = cursor.word_list("the symbol of a prefix");
            unit.prefixes.push(FamilyUse { family, subset: subset.clone().unwrap_or_default() });
            if subset.is_err() || cursor.rest().is_empty() {
                return subset.map(drop);
            }
        },
        "also" => unit.also.push(cursor.word("another symbol")?),
        "coherent" if !is_base => return Err(Error::new(span, "only a `base` unit can have the option `coherent`")),
        "coherent" if unit.coherent.is_some() => return Err(repeated()),
        "coherent" => unit.coherent = Some(cursor.word("this unit under a prefix, as in `coherent kg`")?),
        _ if unit.zero.is_some() => return Err(repeated()),
        _ => {
            unit.zero = Some(zero(cursor.rest(), span)?);
            return Ok(());
        }
    }
    cursor.finish("`,` or `;`")
}

/// Unlike a factor, a zero may be negative or nought.
fn zero(tokens: &[TokenTree], span: Span) -> Result<Zero> {
    let mut text = Text::from_tokens(tokens)?;
    let sign = text.take_sign();
    if text.written.trim().is_empty() {
        return Err(Error::new(span, "expected a number and a unit after `zero`, as in `zero 273.15 K`"));
    }
    Ok(Zero { sign, distance: Expression::parse(&text, Position::Alone)?, span })
}
