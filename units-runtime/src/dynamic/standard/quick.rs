//! Reads the text of an ordinary unit straight from the table.

use units_syntax::grammar::parse_simple;

use super::packed::Packed;
use super::summary::Summary;
use super::table::{Code, find_short};
use crate::dynamic::Registry;
use crate::dynamic::unit::{DynUnit, Role};

/// Gives each unit with its exponent, and gives up on any text that the general path might read otherwise.
#[expect(clippy::inline_always, reason = "inlined, the summary stays in registers")]
#[inline(always)]
fn read(registry: &Registry, text: &str, mut each: impl FnMut(Code, i8) -> Option<()>) -> Option<()> {
    if !registry.has_standard || !registry.index.entries.is_empty() && is_shadowed(registry, text) {
        return None;
    }
    let mut follows_word = false;
    parse_simple(
        text,
        #[inline(always)]
        |factor| {
            let code = find_short(factor.bytes)?;
            if factor.is_loose && (follows_word || code.is_word()) {
                return None;
            }
            follows_word = code.is_word();
            each(code, factor.exponent)
        },
    )
}

/// Whether an added unit has the whole text, or one of its symbols, for an id.
#[deferred]
fn is_shadowed(registry: &Registry, text: &str) -> bool {
    let is_free = |text: &str| registry.index.id(text).is_none().then_some(());
    is_free(text)
        .and_then(|()| parse_simple(text, |factor| is_free(&text[factor.span.start..factor.span.end])))
        .is_none()
}

/// The summary of a unit that cannot be a point.
#[expect(clippy::inline_always, reason = "inlined, the summary stays in registers")]
#[inline(always)]
pub(in crate::dynamic) fn read_summary(registry: &Registry, text: &str) -> Option<Summary> {
    let mut summary = Summary::ONE;
    read(registry, text, |code, exponent| {
        summary.multiply(code, exponent);
        Some(())
    })?;
    summary.valid().filter(|summary| !summary.has_zero())
}

/// A unit whose symbols are all different.
#[deferred]
pub(in crate::dynamic) fn read_packed(registry: &Registry, text: &str) -> Option<DynUnit> {
    let (mut packed, mut has_zero) = (Packed::EMPTY, false);
    read(registry, text, |code, exponent| {
        has_zero |= code.summary().has_zero();
        packed.insert(code, exponent)
    })?;
    let role = match has_zero {
        false => Role::Plain,
        true if packed.is_lone() => Role::Point,
        true => Role::Difference,
    };
    Some(DynUnit::packed(packed, role))
}
