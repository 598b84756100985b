//! The one error type.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt::{self, Display, Formatter, Write};
use core::ops::Range;

use units_syntax::exact::Magnitude;
use units_syntax::grammar::{Cause, MAX_LENGTH, Span, SyntaxError};

/// Why a text could not be read, a conversion made or a unit defined.
///
/// The message names the cause, the place in the text, and the fix or the nearest known unit where there is one.
///
/// ```
/// use units::dynamic::{ErrorKind, Registry};
///
/// let error = Registry::standard().parse("3 kg/pascl").unwrap_err();
/// assert_eq!(error.to_string(), "unknown unit `pascl` at column 6 of `3 kg/pascl`; did you mean `pascal`?");
/// assert_eq!((error.kind(), error.span()), (ErrorKind::UnknownUnit, Some(5..10)));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    cause: String,
    /// What to write instead. It prints last, after the place, and may be empty.
    advice: String,
    /// The text that was being read, and the place in it.
    place: Option<(String, Span)>,
    line: Option<usize>,
}

/// The class of an [`Error`], for a program to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is malformed, or has two readings.
    Syntax,
    /// The registry has no such unit or quantity.
    UnknownUnit,
    /// Two units measure different dimensions.
    Dimension,
    /// Two units are held to rival kinds, as hertz and becquerel are.
    Kind,
    /// A point stands where a difference is needed, or the other way round.
    PointOrDifference,
    /// A number, a factor or a result does not fit its type.
    Range,
    /// An integer would need rounding.
    Inexact,
    /// The input is past a stated limit.
    Limit,
    /// A name or a symbol is already registered.
    Duplicate,
}

impl Error {
    /// The class of this error.
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The bytes at fault, in the text that was being read. For a database, that text is the [line](Self::line).
    #[must_use]
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.place.as_ref().map(|(_, span)| span.start..span.end)
    }

    /// The line at fault in a database, counted from 1.
    #[must_use]
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    pub(crate) fn advice(&self) -> Option<&str> {
        Some(self.0.advice.as_str()).filter(|advice| !advice.is_empty())
    }

    #[cold]
    pub(crate) fn new(kind: ErrorKind, cause: fmt::Arguments<'_>) -> Self {
        let cause = alloc::fmt::format(cause);
        Self(Box::new(Details { kind, cause, advice: String::new(), place: None, line: None }))
    }

    pub(crate) fn grammar(cause: Cause) -> Self {
        let is_limit =
            matches!(cause, Cause::TooLong | Cause::TooDeep | Cause::TooManyDigits | Cause::ExponentTooLarge);
        let kind = if is_limit { ErrorKind::Limit } else { ErrorKind::Syntax };
        Self::new(kind, format_args!("{}", cause.without_advice()))
            .advise(format_args!("{}", cause.advice().unwrap_or_default()))
    }

    /// The error for a `fault` in `unit`, which is a slice of `text`.
    pub(crate) fn grammar_at(fault: SyntaxError, text: &str, unit: &str) -> Self {
        Self::grammar(fault.cause).at(text, &unit[fault.span.start..fault.span.end])
    }

    pub(crate) fn exponent_limit() -> Self {
        Self::grammar(Cause::ExponentTooLarge)
    }

    pub(crate) fn factor_limit() -> Self {
        let most = Magnitude::CAPACITY;
        Self::new(
            ErrorKind::Limit,
            format_args!("the factor is past the limit of {most} different primes, or on their exponents"),
        )
    }

    #[inline]
    pub(crate) fn check_length(text: &str) -> Result<(), Self> {
        if text.len() > MAX_LENGTH { Err(Self::grammar(Cause::TooLong)) } else { Ok(()) }
    }

    pub(crate) fn advise(mut self, advice: fmt::Arguments<'_>) -> Self {
        self.0.advice = alloc::fmt::format(advice);
        self
    }

    /// Places the error at `part`, which is a slice of `text`.
    pub(crate) fn at(mut self, text: &str, part: &str) -> Self {
        let start = part.as_ptr().addr().saturating_sub(text.as_ptr().addr());
        self.0.place = Some((text.into(), Span { start, end: start + part.len() }));
        self
    }

    pub(crate) fn on_line(mut self, line: usize) -> Self {
        self.0.line = Some(line);
        self
    }
}

/// An [`Error`] of a kind, with a formatted cause.
macro_rules! error {
    ($kind:ident, $($cause:tt)*) => {
        $crate::dynamic::error::Error::new($crate::dynamic::error::ErrorKind::$kind, format_args!($($cause)*))
    };
}
pub(super) use error;

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.0.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.0.cause)?;
        if let Some((text, span)) = self.0.place.as_ref().filter(|(text, _)| !text.trim().is_empty()) {
            let column = text.get(..span.start).map_or(0, |before| before.chars().count()) + 1;
            write!(f, " at column {column} of {}", Quoted(text))?;
        }
        self.advice().map_or(Ok(()), |advice| write!(f, "; {advice}"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "Error({:?}: {self})", self.kind())
    }
}

impl core::error::Error for Error {}

/// Outside text in backticks, cut short and with control characters escaped, so that it is safe in a log.
pub(super) struct Quoted<'a>(pub(super) &'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        const LONGEST: usize = 80;
        f.write_char('`')?;
        for (count, character) in self.0.chars().enumerate() {
            match character {
                _ if count == LONGEST => return f.write_str("…`"),
                _ if character.is_control() => write!(f, "{}", character.escape_default())?,
                _ => f.write_char(character)?,
            }
        }
        f.write_char('`')
    }
}
