//! The rules for the text of a unit: `kg m²/s³`, `J/(K mol)`, `L/(100 km)`, `(8/125 m)`.
//!
//! They are `const fn`s, so that the compiler applies them to a unit type and the program to a run-time unit. Such a
//! function cannot take an iterator, so the caller goes through the pieces: once to [`count`](Printer::count) them, and
//! once more for each [`Section`].

use units_syntax::Ratio;
use units_syntax::exact::PI;

use super::fragment::Fragment;
use super::{Notation, Piece, PrintedTerm, Spelling, StandsFor};
use crate::model::are_same_bytes;

/// The largest numerator or denominator that the grammar reads.
const MOST_DIGITS: u128 = 10_u128.pow(38) - 1;

const DEGREE: &[u8] = "°".as_bytes();
const PRIME: &[u8] = "′".as_bytes();
const DOUBLE_PRIME: &[u8] = "″".as_bytes();

#[derive(Clone, Copy)]
pub(super) enum Section {
    Numbers,
    AboveLine,
    BelowLine,
    End,
}

impl Section {
    pub(super) const ALL: [Self; 4] = [Self::Numbers, Self::AboveLine, Self::BelowLine, Self::End];
}

#[derive(Clone, Copy)]
pub(super) struct Printer<'a> {
    stands_for: StandsFor,
    notation: Notation,
    terms: usize,
    divisors: usize,
    last: Option<PrintedTerm<'a>>,
    /// Whether the first term is the pascal or the bar, with any prefix and no power.
    starts_with_pressure: bool,
    /// The whole powers of whole numbers as one fraction, if it is short enough to be read back.
    fraction: Option<(u128, u128)>,
    has_irrational: bool,
    /// Whether the next factor follows another, and must be set apart from it.
    follows_factor: bool,
    namesakes: Namesakes<'a>,
}

impl<'a> Printer<'a> {
    pub(super) const fn new(stands_for: StandsFor, notation: Notation) -> Self {
        Self {
            stands_for,
            notation,
            terms: 0,
            divisors: 0,
            last: None,
            starts_with_pressure: false,
            fraction: Some((1, 1)),
            has_irrational: false,
            follows_factor: false,
            namesakes: Namesakes::NONE,
        }
    }

    pub(super) const fn count(&mut self, piece: Piece<'a>) {
        match piece {
            Piece::Unit(term) => {
                if self.terms == 0 {
                    self.starts_with_pressure =
                        matches!(term.symbol.unicode.as_bytes(), b"Pa" | b"bar") && is_one(term.exponent);
                }
                self.terms += 1;
                self.divisors += term.exponent.is_negative() as usize;
                self.last = Some(term);
            }
            Piece::Number(base, power) if is_rational(base, power) => self.fraction = times(self.fraction, base, power),
            Piece::Number(..) => self.has_irrational = true,
        }
    }

    const fn has_numbers(&self) -> bool {
        self.has_irrational || !matches!(self.fraction, Some((1, 1)))
    }

    /// The number that stands below the line with the divisors, as in `L/(100 km)`.
    const fn number_below(&self) -> Option<u128> {
        match self.fraction {
            Some((1, below @ 2..)) if self.divisors > 0 && !self.has_irrational => Some(below),
            _ => None,
        }
    }

    /// The only term, if it has no power.
    const fn lone_term(&self) -> Option<PrintedTerm<'a>> {
        match self.last {
            Some(term) if self.terms == 1 && is_one(term.exponent) => Some(term),
            _ => None,
        }
    }

    /// What stands before the last term in place of a space, whenever that term has no prefix.
    ///
    /// People write `bar g` and `kPa g` for a gauge pressure, so the product of a pressure and the gram is `bar·g`.
    pub(super) const fn joint_before_bare_last(&self) -> Option<Spelling<'static>> {
        let ends_with_gram = match self.last {
            Some(term) => matches!(term.symbol.unicode.as_bytes(), b"g") && is_one(term.exponent),
            None => false,
        };
        if self.starts_with_pressure && ends_with_gram && self.terms == 2 && !self.has_numbers() {
            Some(Spelling { unicode: "·", ascii: "*" })
        } else {
            None
        }
    }

    /// What stands between a number and this unit, or `None` if the number stands alone.
    pub(super) const fn separator(&self) -> Option<&'static str> {
        self.separator_if(matches!(self.last, Some(term) if !term.prefix.unicode.is_empty()))
    }

    /// The separator once a prefix has been put on a term, or taken off it.
    pub(super) const fn separator_if(&self, has_prefix: bool) -> Option<&'static str> {
        match self.lone_term() {
            _ if self.has_numbers() => Some(" "),
            Some(term)
                if !has_prefix
                    && matches!(term.symbol.text(self.notation).as_bytes(), DEGREE | PRIME | DOUBLE_PRIME) =>
            {
                Some("")
            }
            _ if self.terms > 0 => Some(" "),
            _ => None,
        }
    }

    /// What a section starts with.
    pub(super) const fn open(&mut self, section: Section) -> Fragment<'a> {
        self.namesakes = Namesakes::NONE;
        let leads_with_number = self.has_numbers() && self.number_below().is_none();
        let is_grouped = self.divisors > 1 || self.number_below().is_some();
        let mut fragment = Fragment::new(match section {
            Section::Numbers if leads_with_number => "(",
            Section::Numbers if self.terms == self.divisors => "1",
            Section::BelowLine if is_grouped => "/(",
            Section::BelowLine if self.divisors > 0 => "/",
            Section::End if is_grouped && leads_with_number => "))",
            Section::End if is_grouped || leads_with_number => ")",
            _ => "",
        });
        self.follows_factor = match (section, self.fraction, self.number_below()) {
            (Section::Numbers, Some((above, below)), None) if above > 1 || below > 1 => {
                fragment.push_number(above);
                if below > 1 {
                    fragment.push("/");
                    fragment.push_number(below);
                }
                true
            }
            (Section::AboveLine, ..) => leads_with_number,
            (Section::BelowLine, _, Some(number)) => {
                fragment.push_number(number);
                true
            }
            _ => false,
        };
        fragment
    }

    /// Whether any piece may belong to this section.
    pub(super) const fn has_pieces(&self, section: Section) -> bool {
        match section {
            Section::Numbers => self.has_numbers(),
            Section::AboveLine => self.terms > self.divisors,
            Section::BelowLine => self.divisors > 0,
            Section::End => false,
        }
    }

    /// The text of a piece, if it belongs to this section.
    pub(super) const fn print(&mut self, section: Section, piece: Piece<'a>) -> Option<Fragment<'a>> {
        if let Piece::Unit(term) = &piece {
            self.namesakes.pass(term);
        }
        let fragment = match (section, piece) {
            (Section::Numbers, Piece::Number(base, power)) if self.fraction.is_none() || !is_rational(base, power) => {
                self.number(base, power)
            }
            (Section::AboveLine, Piece::Unit(term)) if !term.exponent.is_negative() => self.term(term, term.exponent),
            (Section::BelowLine, Piece::Unit(term)) if term.exponent.is_negative() => {
                self.term(term, term.exponent.negated())
            }
            _ => return None,
        };
        self.follows_factor = true;
        Some(fragment)
    }

    const fn number(&self, base: u64, exponent: Ratio) -> Fragment<'a> {
        // A space between two numbers could be taken for a thousands separator.
        let joint = if base == PI { " " } else { "*" };
        let mut fragment = Fragment::new(if self.follows_factor { joint } else { "" });
        if base == PI {
            fragment.push(Spelling { unicode: "π", ascii: "pi" }.text(self.notation));
        } else {
            fragment.push_number(base as u128);
        }
        fragment.push_exponent(exponent, self.notation);
        fragment
    }

    const fn term(&self, term: PrintedTerm<'a>, exponent: Ratio) -> Fragment<'a> {
        let is_difference =
            matches!(self.stands_for, StandsFor::Difference) && term.has_zero && self.lone_term().is_some();
        let mark = if is_difference { Spelling { unicode: "Δ", ascii: "delta_" } } else { Spelling::NONE };
        let joint = match self.joint_before_bare_last() {
            _ if !self.follows_factor => "",
            Some(joint) if term.prefix.unicode.is_empty() => joint.text(self.notation),
            _ => " ",
        };
        let mut fragment = Fragment::term(
            joint,
            mark.text(self.notation),
            term.prefix.text(self.notation),
            term.symbol.text(self.notation),
        );
        if self.namesakes.count > 1 {
            fragment.push("#");
            fragment.push_number(self.namesakes.count as u128);
        }
        fragment.push_exponent(exponent, self.notation);
        fragment
    }
}

/// Counts the different units that share a symbol, such as the catalogue's `gal` and a user's.
///
/// All but the first are numbered, as in `gal#2/gal`. No reader takes that for one unit over itself, as it would
/// `gal/gal`. Terms are sorted by symbol, so such units follow one another.
#[derive(Clone, Copy)]
struct Namesakes<'a> {
    /// Of the latest term.
    symbol: &'a [u8],
    id: u64,
    /// How many different units have had this symbol so far.
    count: usize,
}

impl<'a> Namesakes<'a> {
    const NONE: Self = Self { symbol: &[], id: 0, count: 0 };

    const fn pass(&mut self, term: &PrintedTerm<'a>) {
        let symbol = term.symbol.unicode.as_bytes();
        if !are_same_bytes(symbol, self.symbol) {
            self.count = 1;
        } else if term.id != self.id {
            self.count += 1;
        }
        (self.symbol, self.id) = (symbol, term.id);
    }
}

const fn times(fraction: Option<(u128, u128)>, base: u64, power: Ratio) -> Option<(u128, u128)> {
    let Some((mut above, mut below)) = fraction else { return None };
    let Some(factor) = (base as u128).checked_pow(power.numerator().unsigned_abs()) else { return None };
    let part = if power.is_negative() { &mut below } else { &mut above };
    *part = part.saturating_mul(factor);
    if *part <= MOST_DIGITS { Some((above, below)) } else { None }
}

const fn is_one(exponent: Ratio) -> bool {
    exponent.is_whole() && exponent.numerator() == 1
}

const fn is_rational(base: u64, exponent: Ratio) -> bool {
    base != PI && exponent.is_whole()
}
