//! Which factor of a unit takes the prefix, and which prefix it takes.

use units_syntax::Ratio;
use units_syntax::prefix::{STANDARD, StandardPrefix};

use super::PrefixRange;
use super::decimal::Decimal;
use super::number::Number;
use crate::format::{Piece, PrintedTerm, Spelling, pieces};
use crate::model::{Base, Definition, Powers, Prefix, Prefixes};

/// A standard prefix, or none.
type Choice = Option<&'static StandardPrefix>;

/// A declared or a registered unit, with what the choice of a prefix asks of it.
#[derive(Clone, Copy)]
pub(crate) struct Named<'a> {
    pub(crate) prefix: Option<&'static Prefix>,
    pub(crate) symbol: Spelling<'a>,
    pub(crate) prefixes: Prefixes,
    /// Whether its dimension has several bases.
    pub(crate) is_derived: bool,
    pub(crate) has_zero: bool,
}

#[deferred]
impl Named<'static> {
    pub(crate) fn declared(prefix: Option<&'static Prefix>, unit: &Definition) -> Self {
        Self {
            prefix,
            symbol: Spelling::new(unit.symbol, unit.identifier),
            prefixes: unit.prefixes,
            is_derived: unit.dimension.count() > 1,
            has_zero: unit.zero.is_some(),
        }
    }
}

/// How a unit is rewritten.
#[derive(Clone, Copy)]
pub(super) struct Rewrite {
    pub(super) unit: Powers,
    /// Whether the numbers in the unit have gone into the value.
    drops_numbers: bool,
    /// The position of a factor among those that are not numbers, and its new prefix.
    prefix: Option<(usize, Choice)>,
}

#[deferred]
impl Rewrite {
    pub(super) fn none(unit: Powers) -> Self {
        Self { unit, drops_numbers: false, prefix: None }
    }

    pub(super) fn pieces(self) -> impl Iterator<Item = Piece<'static>> + Clone {
        let numbers = pieces(self.unit).filter(move |piece| !self.drops_numbers && matches!(piece, Piece::Number(..)));
        numbers.chain(terms(self.unit).enumerate().map(move |(position, term)| match self.prefix {
            Some((chosen, prefix)) if chosen == position => {
                let prefix = prefix.map_or(Spelling::NONE, |prefix| Spelling::new(prefix.symbol, prefix.identifier));
                Piece::Unit(PrintedTerm { prefix, ..term })
            }
            _ => Piece::Unit(term),
        }))
    }
}

#[deferred]
fn terms(unit: Powers) -> impl Iterator<Item = PrintedTerm<'static>> + Clone {
    pieces(unit).filter_map(|piece| if let Piece::Unit(term) = piece { Some(term) } else { None })
}

/// The number and the unit to print with this many places after the point.
#[deferred]
pub(super) fn choose(number: &Number, unit: Powers, range: PrefixRange, places: Option<usize>) -> (Number, Rewrite) {
    let multiplied_out = multiply_out(number, unit);
    let rewrite = Rewrite { drops_numbers: multiplied_out.is_some(), ..Rewrite::none(unit) };
    let number = multiplied_out.unwrap_or(*number);
    let factors = unit.filter_map(|(base, power)| match base {
        Base::Unit(prefix, definition) => Some((Named::declared(prefix, definition), power)),
        _ => None,
    });
    let chosen = Carrier::find(factors, range).and_then(|carrier| {
        let (prefix, number) = carrier.best(&number, range, places)?;
        Some((number, Rewrite { prefix: Some((carrier.position, prefix)), ..rewrite }))
    });
    chosen.unwrap_or((number, rewrite))
}

/// The value times the numbers in its unit, which a sum such as km + mi leaves there. `None` if they should stay.
#[deferred]
fn multiply_out(number: &Number, unit: Powers) -> Option<Number> {
    let numbers = pieces(unit)
        .filter_map(|piece| if let Piece::Number(base, power) = piece { Some((base, power)) } else { None });
    let mut first_three = numbers.clone();
    let is_per_power_of_ten = match (first_three.next()?, first_three.next(), first_three.next()) {
        ((2, twos), Some((5, fives)), None) => twos == fives && twos.is_negative(),
        _ => false,
    };
    // A power of ten in a divisor, as in `L/100 km`, was written on purpose.
    if is_per_power_of_ten && terms(unit).any(|term| term.exponent.is_negative()) {
        return None;
    }
    number.with(&number.decimal.times(&numbers)?)
}

/// The factor that takes the prefix.
pub(super) struct Carrier {
    pub(super) position: usize,
    prefix: Choice,
    pub(super) power: i64,
    /// The prefixes to choose from, with the bit positions of `STANDARD`.
    choices: u32,
}

#[deferred]
impl Carrier {
    /// A divisor takes the prefix only if nothing stands above the line: `1/ms`, but never `ft/ms`. Then the first
    /// power is preferred, then a factor that has a prefix, then a derived unit (`nΩ m`), then the first in order.
    pub(super) fn find<'a>(
        factors: impl Iterator<Item = (Named<'a>, Ratio)> + Clone,
        range: PrefixRange,
    ) -> Option<Self> {
        let only_divisors = factors.clone().all(|(_, power)| power.is_negative());
        let ranked = factors.enumerate().filter_map(|(position, (unit, power))| {
            let shadowed = unit.prefixes.shadowed;
            let choices = unit.prefixes.standard & !shadowed & range.prefixes();
            let prefix = match unit.prefix {
                // A prefix that would read as another unit is printed as a number, so this factor counts as bare.
                Some(prefix) => prefix
                    .standard
                    .map(|index| (shadowed >> index & 1 == 0).then_some(&STANDARD[usize::from(index)]))?,
                None => None,
            };
            let rank = (power.numerator().abs(), prefix.is_none(), !unit.is_derived);
            (choices != 0 && power.is_whole() && power.is_negative() == only_divisors)
                .then_some((rank, Self { position, prefix, power: power.numerator().into(), choices }))
        });
        ranked.min_by_key(|(rank, _)| *rank).map(|(_, carrier)| carrier)
    }

    /// The choices and the bare unit, in the order that makes the number smaller and smaller.
    fn candidates(&self) -> impl Iterator<Item = Choice> {
        let side = |above: bool| {
            let chosen = STANDARD.iter().enumerate().filter(|(index, _)| self.choices >> index & 1 == 1);
            chosen.filter(move |(_, prefix)| (prefix.exponent > 0) == above).map(|(_, prefix)| Some(prefix))
        };
        let mut ascending = side(false).chain([None]).chain(side(true));
        core::iter::from_fn(move || if self.power > 0 { ascending.next() } else { ascending.next_back() })
    }

    fn convert(&self, decimal: &Decimal, from: Choice, to: Choice) -> Decimal {
        [(from, self.power), (to, -self.power)].into_iter().fold(*decimal, |decimal, (prefix, power)| match prefix {
            Some(prefix) => decimal.scaled(prefix.radix.into(), i64::from(prefix.exponent) * power),
            None => decimal,
        })
    }

    /// Moves on to the next candidate as long as the number, as it would print, is large enough for that one.
    pub(super) fn best(&self, number: &Number, range: PrefixRange, places: Option<usize>) -> Option<(Choice, Number)> {
        let (radix, step) = if range == PrefixRange::Binary { (2, 10) } else { (10, 3) };
        let mut candidates = self
            .candidates()
            .filter_map(|prefix| Some((prefix, number.with(&self.convert(&number.decimal, self.prefix, prefix))?)));
        let mut best = candidates.next()?;
        for next in candidates {
            let printed = best.1.as_printed(places);
            let reaches_next = next.1.decimal.reaches_one() || self.convert(&printed, best.0, next.0).reaches_one();
            // Where a unit lacks a prefix, 0.5 in reads better than 500000 µin, as long as some digit of it shows.
            let is_in_gap = || {
                printed.scaled(radix, -step * self.power.abs()).reaches_one() && !next.1.as_printed(places).is_zero()
            };
            if !reaches_next && !is_in_gap() {
                break;
            }
            best = next;
        }
        Some(best)
    }
}
