//! The factors of a unit, each looked up as the macros would.

use units_syntax::Ratio;
use units_syntax::grammar::{Decimal, Factor, Operand, Span, Symbols, SyntaxError, parse, split_difference};

use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::{Found, Scope};
use crate::dynamic::notation::builder::Sink;
use crate::dynamic::unit::Role;

/// Sees each factor before it is multiplied in, and may end the reading there. The defaults accept everything.
pub trait Watch {
    fn accepts_symbol(&mut self, _found: &Found, _span: Span) -> bool {
        true
    }

    /// `None` stands for π.
    fn accepts_number(&mut self, _number: Option<Decimal>, _exponent: Ratio, _span: Span) -> bool {
        true
    }
}

/// The watch of an exact reading, which has no doubts.
pub struct Unwatched;

impl Watch for Unwatched {}

/// Why the reading ended early. It holds no message, so that a caller who has another way to try allocates nothing.
pub enum Stop {
    Syntax(SyntaxError),
    Unknown(Span),
    /// The caller or the sink would not take the factor at this place.
    Declined(Span),
}

impl From<SyntaxError> for Stop {
    #[inline]
    fn from(fault: SyntaxError) -> Self {
        Self::Syntax(fault)
    }
}

impl Stop {
    /// The error for a `unit` that was read into a builder. `unit` is a slice of `text`.
    pub(super) fn into_error(self, text: &str, unit: &str) -> Error {
        let part = |span: Span| &unit[span.start..span.end];
        match self {
            Self::Syntax(fault) => Error::grammar_at(fault, text, unit),
            Self::Unknown(span) => error!(UnknownUnit, "unknown unit {}", Quoted(part(span))).at(text, part(span)),
            Self::Declined(span) => {
                error!(Limit, "this number is past the limit of what can be factored into primes").at(text, part(span))
            }
        }
    }
}

/// Multiplies the factors of `text` into `sink`, for as long as `watch` accepts them.
///
/// A text that is a registered spelling as a whole, such as `dBm/Hz`, is that one unit, and the watch is not asked.
#[inline]
pub fn read_factors(scope: Scope<'_>, text: &str, sink: &mut impl Sink, mut watch: impl Watch) -> Result<(), Stop> {
    if let Some(found) = scope.whole_text(text) {
        let is_taken = sink.take_unit(scope, found, Ratio::ONE);
        return if is_taken { Ok(()) } else { Err(Stop::Declined(Span { start: 0, end: text.len() })) };
    }
    parse(Symbols::new(text, 0), |Factor { operand, exponent, span }| {
        let is_taken = match operand {
            Operand::Symbol(spelling) => {
                let found = match scope.short_symbol(spelling) {
                    Some(found) => found,
                    None => look_up(scope, spelling, span, sink)?,
                };
                watch.accepts_symbol(&found, span)
                    && (!says_absolute(spelling, &found) || sink.take_role(Role::Absolute))
                    && sink.take_unit(scope, found, exponent)
            }
            Operand::Number(number) => {
                watch.accepts_number(Some(number), exponent, span) && sink.take_number(number, exponent)
            }
            Operand::Pi => watch.accepts_number(None, exponent, span) && sink.take_pi(exponent),
        };
        if is_taken { Ok(()) } else { Err(Stop::Declined(span)) }
    })
}

/// The unit of any symbol. If it starts with `Δ` or `delta_`, the sink learns that the whole is a difference.
#[inline(never)]
fn look_up(scope: Scope<'_>, spelling: &str, span: Span, sink: &mut impl Sink) -> Result<Found, Stop> {
    if let Some(found) = scope.symbol(spelling) {
        return Ok(found);
    }
    let (true, symbol) = split_difference(spelling) else { return Err(Stop::Unknown(span)) };
    let found = scope.symbol(symbol).ok_or(Stop::Unknown(span))?;
    if sink.take_role(Role::Difference) { Ok(found) } else { Err(Stop::Declined(span)) }
}

/// `psia` and `bara` are spellings of `psi` and `bar` that also say that the pressure counts from a vacuum.
#[inline]
pub fn says_absolute(spelling: &str, found: &Found) -> bool {
    matches!(spelling.as_bytes(), [.., b'p', b's', b'i', b'a'] | [.., b'b', b'a', b'r', b'a'])
        && matches!(found.entry.symbol(), "psi" | "bar")
}
