//! The text of a unit: `kg m²/s³`, `J/(K mol)`, `L/(100 km)`, `(8/125 m)`.

use core::fmt::{self, Display, Formatter, Write};

use units_syntax::Ratio;
use units_syntax::exact::PI;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reading {
    Point,
    Difference,
}

#[derive(Clone, Copy, Debug)]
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

#[derive(Clone, Copy, Debug)]
pub(crate) struct Term<'a> {
    pub(crate) prefix: Spelling<'a>,
    pub(crate) symbol: Spelling<'a>,
    pub(crate) exponent: Ratio,
    pub(crate) has_zero: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Piece<'a> {
    /// A power of a whole number, or of [`PI`].
    Number(u64, Ratio),
    Unit(Term<'a>),
}

/// Prints its terms in the order given, and `1` if there are none.
#[derive(Clone, Debug)]
pub(crate) struct UnitText<I> {
    pub(crate) pieces: I,
    pub(crate) reading: Reading,
    pub(crate) notation: Notation,
}

/// The largest numerator or denominator that the grammar reads.
const MOST_DIGITS: u128 = 10_u128.pow(38) - 1;

impl<'a, I: Iterator<Item = Piece<'a>> + Clone> UnitText<I> {
    /// What stands between a number and this unit, or `None` if the number stands alone.
    pub(crate) fn separator(&self) -> Option<&'static str> {
        let mut pieces = self.pieces.clone();
        Some(match (pieces.next()?, pieces.next()) {
            (Piece::Unit(term), None)
                if term.exponent == Ratio::ONE
                    && term.prefix.unicode.is_empty()
                    && matches!(term.symbol.text(self.notation), "°" | "′" | "″") =>
            {
                ""
            }
            _ => " ",
        })
    }

    fn terms(&self) -> impl Iterator<Item = Term<'a>> + Clone {
        self.pieces.clone().filter_map(|piece| if let Piece::Unit(term) = piece { Some(term) } else { None })
    }

    fn numbers(&self) -> impl Iterator<Item = (u64, Ratio)> + Clone {
        self.pieces
            .clone()
            .filter_map(|piece| if let Piece::Number(base, power) = piece { Some((base, power)) } else { None })
    }

    /// The whole powers of whole numbers as one fraction, if it is short enough to be read back.
    fn fraction(&self) -> Option<(u128, u128)> {
        self.numbers().filter(|&number| is_rational(number)).try_fold(
            (1_u128, 1_u128),
            |(above, below), (base, power)| {
                let value = u128::from(base).checked_pow(power.numerator().unsigned_abs())?;
                let times = |part: u128| part.checked_mul(value).filter(|&product| product <= MOST_DIGITS);
                Some(if power.is_negative() { (above, times(below)?) } else { (times(above)?, below) })
            },
        )
    }

    fn write_term(&self, f: &mut Formatter<'_>, term: Term<'_>, exponent: Ratio) -> fmt::Result {
        f.write_str(term.prefix.text(self.notation))?;
        f.write_str(term.symbol.text(self.notation))?;
        write_exponent(f, exponent, self.notation)
    }

    /// Writes the numbers that lead the unit, and returns what must stand before the next factor.
    fn write_numbers(&self, f: &mut Formatter<'_>, fraction: Option<(u128, u128)>) -> Result<&'static str, fmt::Error> {
        let mut started = true;
        match fraction {
            None | Some((1, 1)) => started = false,
            Some((above, 1)) => write!(f, "{above}")?,
            Some((above, below)) => write!(f, "{above}/{below}")?,
        }
        for (base, exponent) in self.numbers().filter(|&number| fraction.is_none() || !is_rational(number)) {
            // A space between two numbers could be taken for a thousands separator.
            f.write_str(if !started {
                ""
            } else if base == PI {
                " "
            } else {
                "*"
            })?;
            if base == PI {
                f.write_str(Spelling { unicode: "π", ascii: "pi" }.text(self.notation))?;
            } else {
                write!(f, "{base}")?;
            }
            write_exponent(f, exponent, self.notation)?;
            started = true;
        }
        Ok(if started { " " } else { "" })
    }
}

impl<'a, I: Iterator<Item = Piece<'a>> + Clone> Display for UnitText<I> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let divisors = self.terms().filter(|term| term.exponent.is_negative());
        let divisor_count = divisors.clone().count();
        let fraction = self.fraction();
        let all_rational = self.numbers().all(is_rational);
        let divides_by = match fraction {
            Some((1, below)) if below > 1 && divisor_count > 0 && all_rational => Some(below),
            _ => None,
        };
        let leads_with_number = divides_by.is_none() && !(all_rational && fraction == Some((1, 1)));

        let mut separator = "";
        if leads_with_number {
            f.write_char('(')?;
            separator = self.write_numbers(f, fraction)?;
        }
        for term in self.terms().filter(|term| !term.exponent.is_negative()) {
            f.write_str(separator)?;
            separator = " ";
            let is_lone = term.exponent == Ratio::ONE && self.terms().count() == 1;
            if term.has_zero && is_lone && self.reading == Reading::Difference {
                f.write_str(Spelling { unicode: "Δ", ascii: "delta_" }.text(self.notation))?;
            }
            self.write_term(f, term, term.exponent)?;
        }
        if separator.is_empty() {
            f.write_char('1')?;
        }

        if divisor_count > 0 {
            let is_grouped = divisor_count > 1 || divides_by.is_some();
            f.write_str(if is_grouped { "/(" } else { "/" })?;
            if let Some(number) = divides_by {
                write!(f, "{number} ")?;
            }
            for (index, term) in divisors.enumerate() {
                f.write_str(if index == 0 { "" } else { " " })?;
                self.write_term(f, term, term.exponent.negated())?;
            }
            f.write_str(if is_grouped { ")" } else { "" })?;
        }
        f.write_str(if leads_with_number { ")" } else { "" })
    }
}

fn is_rational((base, exponent): (u64, Ratio)) -> bool {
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
