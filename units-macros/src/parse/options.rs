//! What follows the commas of a unit's declaration.

use proc_macro2::{Span, TokenTree};
use syn::parse::ParseStream;
use syn::{Error, Result};
use units_syntax::prefix::STANDARD;

use super::ast::{FamilyUse, Options, Sort, Word, Zero};
use super::errors::Errors;
use super::expression::{Expression, Position};
use super::split::OPTIONS;
use super::stream::{self, parse_part};
use super::text::Text;

const EXPECTED: &str = "an option: `prefixes`, `zero`, `also` or `coherent`";

/// After a mistake, this still reads what was likeliest meant, so that uses of those symbols add no errors.
pub fn parse(parts: &[&[TokenTree]], sort: Sort, errors: &mut Errors) -> Options {
    let (mut options, mut previous) = (Options::default(), String::new());
    for part in parts {
        let result = parse_part(part, Span::call_site(), |input| {
            let word = stream::word(&input.fork(), EXPECTED)?;
            // In `prefixes si, binary` and `also a, b`, the last word is likely one more value of the option before.
            let is_value = !OPTIONS.contains(&word.text.as_str())
                && matches!(previous.as_str(), "prefixes" | "also")
                && !matches!(part.get(1), Some(TokenTree::Ident(_) | TokenTree::Literal(_)));
            if is_value {
                report_stray_value(&word, &previous, errors);
            } else {
                let Some(name) = option_name(&word, errors) else { return Ok(()) };
                name.clone_into(&mut previous);
                stream::word(input, EXPECTED)?;
            }
            option(input, &previous, word.span, sort, &mut options)
        });
        errors.record(result);
    }
    options
}

fn report_stray_value(word: &Word, option: &str, errors: &mut Errors) {
    let advice = match option {
        "also" => "each further symbol has its own `also`",
        // The next stage has a better message for a prefix in place of a family.
        _ if STANDARD.iter().any(|prefix| prefix.identifier == word.text) => return,
        _ => "no comma stands between families, as in `prefixes si(k, M) binary`",
    };
    errors.report(word.span, format!("unknown option `{}`; {advice}", word.text));
}

/// The option that `word` names, or that it is a misspelling of.
fn option_name<'a>(word: &'a Word, errors: &mut Errors) -> Option<&'a str> {
    if OPTIONS.contains(&word.text.as_str()) {
        return Some(&word.text);
    }
    errors.report(word.span, format!("unknown option `{}`; expected {EXPECTED}", word.text));
    word.text.starts_with("prefix").then_some("prefixes")
}

fn option(input: ParseStream<'_>, name: &str, span: Span, sort: Sort, options: &mut Options) -> Result<()> {
    let repeated = || Error::new(span, format!("a unit can have only one `{name}`"));
    match name {
        "prefixes" | "zero" if sort == Sort::Level => {
            return Err(Error::new(span, format!("a level cannot have the option `{name}`; change its reference")));
        }
        "prefixes" => families(input, &mut options.prefixes)?,
        "also" => options.also.push(stream::word(input, "another symbol")?),
        "coherent" if sort != Sort::Base => {
            return Err(Error::new(span, "only a `base` unit can have the option `coherent`"));
        }
        "coherent" if options.coherent.is_some() => return Err(repeated()),
        "coherent" => options.coherent = Some(stream::word(input, "this unit under a prefix, as in `coherent kg`")?),
        _ if options.zero.is_some() => return Err(repeated()),
        _ => options.zero = Some(zero(input, span)?),
    }
    stream::end(input, "`,` or `;`")
}

fn families(input: ParseStream<'_>, uses: &mut Vec<FamilyUse>) -> Result<()> {
    loop {
        let family = stream::word(input, "a family of prefixes, such as `si` or `si(k, M)`")?;
        let subset = stream::word_list(input, "the symbol of a prefix");
        // A subset that cannot be read counts as the whole family.
        uses.push(FamilyUse { family, subset: subset.clone().unwrap_or_default() });
        if subset.is_err() || input.is_empty() {
            return subset.map(drop);
        }
    }
}

/// Unlike a factor, the number of a zero may be negative or 0.
fn zero(input: ParseStream<'_>, span: Span) -> Result<Zero> {
    let mut text = Text::from_tokens(&stream::rest(input)?)?;
    let sign = text.take_sign();
    if text.written.trim().is_empty() {
        return Err(Error::new(span, "expected a number and a unit after `zero`, as in `zero 273.15 K`"));
    }
    Ok(Zero { sign, distance: Expression::parse(&text, Position::Alone)?, span })
}
