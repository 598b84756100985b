//! The text of a unit: `kg m²/s³`, `J/(K mol)`, `L/(100 km)`, `(8/125 m)`.

use core::fmt::{self, Display, Formatter, Write};

use units_syntax::Ratio;
use units_syntax::exact::PI;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Notation {
    Unicode,
    Ascii,
}

impl Notation {
    pub(crate) fn of(f: &Formatter<'_>) -> Self {
        if f.alternate() { Self::Ascii } else { Self::Unicode }
    }
}

/// What a lone unit with a zero stands for. A difference is marked with Δ.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reading {
    Point,
    Difference,
}

#[derive(Clone, Copy)]
pub(crate) struct Spelling<'a> {
    pub(crate) unicode: &'a str,
    pub(crate) ascii: &'a str,
}

impl<'a> Spelling<'a> {
    pub(crate) const NONE: Self = Self { unicode: "", ascii: "" };

    /// The identifier stands in for a symbol that is not ASCII.
    pub(crate) fn new(symbol: &'a str, identifier: &'a str) -> Self {
        Self { unicode: symbol, ascii: if symbol.is_ascii() { symbol } else { identifier } }
    }

    fn text(self, notation: Notation) -> &'a str {
        match notation {
            Notation::Unicode => self.unicode,
            Notation::Ascii => self.ascii,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct PrintedTerm<'a> {
    pub(crate) prefix: Spelling<'a>,
    pub(crate) symbol: Spelling<'a>,
    pub(crate) exponent: Ratio,
    pub(crate) has_zero: bool,
}

/// One factor of a unit, as the printer takes it from a type or from a run-time unit.
#[derive(Clone, Copy)]
pub(crate) enum Piece<'a> {
    /// A power of a whole number, or of [`PI`].
    Number(u64, Ratio),
    Unit(PrintedTerm<'a>),
}

/// Prints its terms in the order given, and `1` if there are none.
#[derive(Clone)]
pub(crate) struct UnitText<I> {
    pub(crate) pieces: I,
    pub(crate) reading: Reading,
    pub(crate) notation: Notation,
}

impl<'a, I: Iterator<Item = Piece<'a>> + Clone> UnitText<I> {
    /// Hands `work` a printer, which is compiled once for all iterators.
    pub(super) fn with_printer(&self, work: &mut dyn FnMut(&Printer<'_, 'a>) -> fmt::Result) -> fmt::Result {
        let visit = |each: Visitor<'_, 'a>| {
            for piece in self.pieces.clone() {
                each(piece)?;
            }
            Ok(())
        };
        work(&Printer::new(&visit, self.reading, self.notation)?)
    }
}

impl<'a, I: Iterator<Item = Piece<'a>> + Clone> Display for UnitText<I> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.with_printer(&mut |printer| printer.fmt(f))
    }
}

type Visitor<'v, 'a> = &'v mut dyn FnMut(Piece<'a>) -> fmt::Result;

/// The largest numerator or denominator that the grammar reads.
const MOST_DIGITS: u128 = 10_u128.pow(38) - 1;

pub(super) struct Printer<'p, 'a> {
    visit: &'p dyn Fn(Visitor<'_, 'a>) -> fmt::Result,
    reading: Reading,
    notation: Notation,
    terms: usize,
    divisors: usize,
    last: Option<PrintedTerm<'a>>,
    /// The whole powers of whole numbers as one fraction, if it is short enough to be read back.
    fraction: Option<(u128, u128)>,
    has_irrational: bool,
}

impl<'p, 'a> Printer<'p, 'a> {
    fn new(
        visit: &'p dyn Fn(Visitor<'_, 'a>) -> fmt::Result,
        reading: Reading,
        notation: Notation,
    ) -> Result<Self, fmt::Error> {
        let (terms, divisors, fraction) = (0, 0, Some((1, 1)));
        let mut this = Self { visit, reading, notation, terms, divisors, last: None, fraction, has_irrational: false };
        visit(&mut |piece| {
            match piece {
                Piece::Unit(term) => {
                    this.terms += 1;
                    this.divisors += usize::from(term.exponent.is_negative());
                    this.last = Some(term);
                }
                Piece::Number(base, power) if is_rational(base, power) => {
                    this.fraction = times(this.fraction, base, power);
                }
                Piece::Number(..) => this.has_irrational = true,
            }
            Ok(())
        })?;
        Ok(this)
    }

    fn has_numbers(&self) -> bool {
        self.has_irrational || self.fraction != Some((1, 1))
    }

    /// The only term, if it has no power.
    fn lone_term(&self) -> Option<PrintedTerm<'a>> {
        self.last.filter(|term| self.terms == 1 && term.exponent == Ratio::ONE)
    }

    /// What stands between a number and this unit, or `None` if the number stands alone.
    pub(super) fn separator(&self) -> Option<&'static str> {
        match self.lone_term() {
            _ if self.has_numbers() => Some(" "),
            Some(term)
                if term.prefix.unicode.is_empty() && matches!(term.symbol.text(self.notation), "°" | "′" | "″") =>
            {
                Some("")
            }
            _ => (self.terms > 0).then_some(" "),
        }
    }

    /// Writes the numbers that lead the unit.
    fn write_numbers(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut is_first = false;
        match self.fraction {
            None | Some((1, 1)) => is_first = true,
            Some((above, 1)) => write!(f, "{above}")?,
            Some((above, below)) => write!(f, "{above}/{below}")?,
        }
        (self.visit)(&mut |piece| match piece {
            Piece::Number(base, exponent) if self.fraction.is_none() || !is_rational(base, exponent) => {
                // A space between two numbers could be taken for a thousands separator.
                if !core::mem::take(&mut is_first) {
                    f.write_str(if base == PI { " " } else { "*" })?;
                }
                if base == PI {
                    f.write_str(Spelling { unicode: "π", ascii: "pi" }.text(self.notation))?;
                } else {
                    write!(f, "{base}")?;
                }
                write_exponent(f, exponent, self.notation)
            }
            _ => Ok(()),
        })
    }

    /// Writes the terms of one side of the line, with `separator` before the first.
    fn write_terms(&self, f: &mut Formatter<'_>, divisors: bool, mut separator: &str) -> fmt::Result {
        let is_difference = self.reading == Reading::Difference && self.lone_term().is_some_and(|term| term.has_zero);
        (self.visit)(&mut |piece| match piece {
            Piece::Unit(term) if term.exponent.is_negative() == divisors => {
                f.write_str(core::mem::replace(&mut separator, " "))?;
                if is_difference {
                    f.write_str(Spelling { unicode: "Δ", ascii: "delta_" }.text(self.notation))?;
                }
                f.write_str(term.prefix.text(self.notation))?;
                f.write_str(term.symbol.text(self.notation))?;
                write_exponent(f, if divisors { term.exponent.negated() } else { term.exponent }, self.notation)
            }
            _ => Ok(()),
        })
    }
}

impl Display for Printer<'_, '_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let divides_by = match self.fraction {
            Some((1, below @ 2..)) if self.divisors > 0 && !self.has_irrational => Some(below),
            _ => None,
        };
        let leads_with_number = self.has_numbers() && divides_by.is_none();
        if leads_with_number {
            f.write_char('(')?;
            self.write_numbers(f)?;
        } else if self.terms == self.divisors {
            f.write_char('1')?;
        }
        self.write_terms(f, false, if leads_with_number { " " } else { "" })?;

        let is_grouped = self.divisors > 1 || divides_by.is_some();
        match divides_by {
            Some(number) => write!(f, "/({number} ")?,
            None if is_grouped => f.write_str("/(")?,
            None if self.divisors > 0 => f.write_char('/')?,
            None => {}
        }
        self.write_terms(f, true, "")?;
        f.write_str(if is_grouped { ")" } else { "" })?;
        f.write_str(if leads_with_number { ")" } else { "" })
    }
}

fn times(fraction: Option<(u128, u128)>, base: u64, power: Ratio) -> Option<(u128, u128)> {
    let (mut above, mut below) = fraction?;
    let part = if power.is_negative() { &mut below } else { &mut above };
    *part = part.checked_mul(u128::from(base).checked_pow(power.numerator().unsigned_abs())?)?;
    (*part <= MOST_DIGITS).then_some((above, below))
}

fn is_rational(base: u64, exponent: Ratio) -> bool {
    base != PI && exponent.is_whole()
}

fn write_exponent(f: &mut Formatter<'_>, exponent: Ratio, notation: Notation) -> fmt::Result {
    match notation {
        _ if exponent == Ratio::ONE => Ok(()),
        _ if !exponent.is_whole() => write!(f, "^({exponent})"),
        Notation::Ascii => write!(f, "^{exponent}"),
        Notation::Unicode => write!(Superscript(f), "{exponent}"),
    }
}

struct Superscript<W>(W);

impl<W: Write> Write for Superscript<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
        text.chars().try_for_each(|c| self.0.write_char(c.to_digit(10).map_or('⁻', |digit| DIGITS[digit as usize])))
    }
}
