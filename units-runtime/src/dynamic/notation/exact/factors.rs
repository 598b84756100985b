//! The factors of a unit, each looked up as the macros would.

use units_syntax::Ratio;
use units_syntax::grammar::{Factor, Operand, Span, Symbols, SyntaxError, parse, split_difference};

use crate::dynamic::error::{Error, Quoted, error};
use crate::dynamic::lookup::{Found, Scope};
use crate::dynamic::notation::builder::Sink;
use crate::dynamic::unit::Role;

/// A symbol of a text, and the unit that it names.
#[derive(Clone, Copy)]
pub struct KnownSymbol<'a> {
    pub spelling: &'a str,
    pub found: &'a Found,
}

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

/// Multiplies the factors of `text` into `sink`, for as long as `accepts` agrees to each.
///
/// A text that is a registered spelling as a whole, such as `dBm/Hz`, is that one unit, and nobody is asked.
#[inline]
pub fn read_factors(
    scope: Scope<'_>,
    text: &str,
    sink: &mut impl Sink,
    mut accepts: impl FnMut(Factor<KnownSymbol<'_>>) -> bool,
) -> Result<(), Stop> {
    if let Some(found) = scope.whole_text(text) {
        let is_taken = sink.take_unit(scope, found, Ratio::ONE);
        return if is_taken { Ok(()) } else { Err(Stop::Declined(Span { start: 0, end: text.len() })) };
    }
    parse(Symbols::new(text, 0), |Factor { operand, exponent, span }| {
        let is_taken = match operand {
            Operand::Symbol(spelling) => {
                let (found, role) = look_up(scope, spelling).ok_or(Stop::Unknown(span))?;
                accepts(Factor { operand: Operand::Symbol(KnownSymbol { spelling, found: &found }), exponent, span })
                    && role.is_none_or(|role| sink.take_role(role))
                    && sink.take_unit(scope, found, exponent)
            }
            Operand::Number(number) => {
                accepts(Factor { operand: Operand::Number(number), exponent, span })
                    && sink.take_number(number, exponent)
            }
            Operand::Pi => accepts(Factor { operand: Operand::Pi, exponent, span }) && sink.take_pi(exponent),
        };
        if is_taken { Ok(()) } else { Err(Stop::Declined(span)) }
    })
}

/// The unit of a symbol, and the role that its spelling gives the whole unit.
#[inline(always)]
fn look_up(scope: Scope<'_>, spelling: &str) -> Option<(Found, Option<Role>)> {
    let Some(found) = scope.short_symbol(spelling).or_else(|| scope.symbol(spelling)) else {
        return look_up_difference(scope, spelling);
    };
    let role = says_absolute(spelling, &found).then_some(Role::Absolute);
    Some((found, role))
}

/// The unit of a symbol that starts with `Δ` or `delta_`.
#[cold]
fn look_up_difference(scope: Scope<'_>, spelling: &str) -> Option<(Found, Option<Role>)> {
    let (true, symbol) = split_difference(spelling) else { return None };
    Some((scope.symbol(symbol)?, Some(Role::Difference)))
}

/// `psia` and `bara` are spellings of `psi` and `bar` that also say that the pressure counts from a vacuum.
#[inline]
pub fn says_absolute(spelling: &str, found: &Found) -> bool {
    matches!(spelling.as_bytes(), [.., b'p', b's', b'i', b'a'] | [.., b'b', b'a', b'r', b'a'])
        && matches!(found.entry.symbol(), "psi" | "bar")
}
