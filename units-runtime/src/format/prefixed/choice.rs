//! Which factor of a unit takes the prefix, and which prefix it takes.

use units_syntax::Ratio;
use units_syntax::prefix::STANDARD;

use super::PrefixRange;
use crate::format::Spelling;
use crate::format::digits::{Digits, PrintedNumber};
use crate::model::{Definition, Prefix, Prefixes};

/// A standard prefix or none, as its place in [`STEPS`].
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Choice(u8);

/// What printing needs of a prefix. Firmware should not carry the long names.
#[derive(Clone, Copy)]
struct Step {
    spelling: Spelling<'static>,
    radix: u8,
    exponent: i8,
}

/// The standard prefixes in their order, with the bare unit between those below 1 and those above.
static STEPS: [Step; STANDARD.len() + 1] = {
    let mut steps = [Step { spelling: Spelling::NONE, radix: 10, exponent: 0 }; STANDARD.len() + 1];
    let mut index = 0;
    while (index as usize) < STANDARD.len() {
        let prefix = STANDARD[index as usize];
        let spelling = Spelling::new(prefix.symbol, prefix.identifier);
        steps[Choice::standard(index).0 as usize] = Step { spelling, radix: prefix.radix, exponent: prefix.exponent };
        index += 1;
    }
    steps
};

impl Choice {
    pub(super) const BARE: Self = {
        let mut below_one = 0;
        while STANDARD[below_one as usize].exponent < 0 {
            below_one += 1;
        }
        Self(below_one)
    };

    /// The prefix at this index of `STANDARD`.
    const fn standard(index: u8) -> Self {
        Self(if index < Self::BARE.0 { index } else { index + 1 })
    }

    /// Whether it is the bare unit, or in a set with the bit positions of `STANDARD`.
    fn is_among(self, set: u32) -> bool {
        // The bare unit has no bit, so the prefixes after it have theirs one place earlier.
        let bit = self.0 - u8::from(self.is_multiple());
        self == Self::BARE || set >> bit & 1 == 1
    }

    pub(super) fn is_multiple(self) -> bool {
        self.0 > Self::BARE.0
    }

    fn step(self) -> &'static Step {
        &STEPS[usize::from(self.0)]
    }

    pub(super) fn spelling(self) -> Spelling<'static> {
        self.step().spelling
    }
}

/// A declared or a registered unit, with what the choice of a prefix asks of it.
#[derive(Clone, Copy)]
pub(crate) struct Named<'a> {
    /// Tells apart two units that have one symbol.
    pub(crate) id: u64,
    pub(crate) prefix: Option<&'static Prefix>,
    pub(crate) symbol: Spelling<'a>,
    pub(crate) prefixes: Prefixes,
    /// Whether its dimension has several bases.
    pub(crate) is_derived: bool,
    pub(crate) has_zero: bool,
}

impl Named<'static> {
    pub(crate) const fn declared(prefix: Option<&'static Prefix>, unit: &Definition) -> Self {
        Self {
            id: unit.id,
            prefix,
            symbol: Spelling::new(unit.symbol, unit.identifier),
            prefixes: unit.prefixes,
            is_derived: matches!(unit.dimension.0, Some(first) if first.rest.0.is_some()),
            has_zero: unit.zero.is_some(),
        }
    }
}

/// Finds the factor that takes the prefix, from the factors of a unit in their order.
///
/// A divisor takes the prefix only if nothing stands above the line: `1/ms`, but never `ft/ms`. Then the first power is
/// preferred, then a factor that has a prefix, then a derived unit (`nΩ m`), then the first in order.
pub(super) struct Search {
    range: PrefixRange,
    position: usize,
    only_divisors: bool,
    /// With its rank, of which the lowest wins.
    best: Option<(u64, Carrier)>,
}

impl Search {
    pub(super) const fn new(range: PrefixRange) -> Self {
        Self { range, position: 0, only_divisors: true, best: None }
    }

    pub(super) const fn consider(&mut self, unit: &Named<'_>, power: Ratio) {
        let position = self.position;
        self.position += 1;
        if self.only_divisors && !power.is_negative() {
            (self.only_divisors, self.best) = (false, None);
        }
        let shadowed = unit.prefixes.shadowed;
        let choices = unit.prefixes.standard & !shadowed & self.range.prefixes();
        let prefix = match unit.prefix {
            Some(Prefix { standard: None, .. }) => return,
            Some(&Prefix { standard: Some(index), .. }) if shadowed >> index & 1 == 0 => Choice::standard(index),
            // A prefix that would read as another unit is printed as a number, so this factor counts as bare.
            _ => Choice::BARE,
        };
        let is_bare = prefix.0 == Choice::BARE.0;
        // These are the preferences in their order, packed into one number because a `const fn` cannot compare tuples.
        let rank = (power.numerator().unsigned_abs() as u64) << 2 | (is_bare as u64) << 1 | !unit.is_derived as u64;
        let is_beaten = matches!(self.best, Some((best, _)) if best <= rank);
        if choices != 0 && power.is_whole() && power.is_negative() == self.only_divisors && !is_beaten {
            self.best =
                Some((rank, Carrier { position, prefix, power: power.numerator(), choices, range: self.range }));
        }
    }

    pub(super) const fn carrier(&self) -> Option<Carrier> {
        match self.best {
            Some((_, carrier)) => Some(carrier),
            None => None,
        }
    }
}

/// The factor that takes the prefix.
#[derive(Clone, Copy)]
pub(super) struct Carrier {
    /// Among the factors that are not numbers.
    pub(super) position: usize,
    pub(super) prefix: Choice,
    pub(super) power: i32,
    /// The prefixes to choose from, with the bit positions of `STANDARD`.
    choices: u32,
    range: PrefixRange,
}

impl Carrier {
    /// The choices and the bare unit, in the order that makes the number smaller and smaller.
    fn candidates(&self) -> impl Iterator<Item = Choice> {
        #[expect(clippy::cast_possible_truncation, reason = "there are 33")]
        const COUNT: u8 = STEPS.len() as u8;
        let all = (0..COUNT).map(|place| Choice(if self.power > 0 { place } else { COUNT - 1 - place }));
        all.filter(|choice| choice.is_among(self.choices))
    }

    fn convert(&self, digits: &mut Digits, from: Choice, to: Choice) {
        for (prefix, power) in [(from, self.power), (to, -self.power)] {
            digits.scale(prefix.step().radix.into(), i64::from(prefix.step().exponent) * i64::from(power));
        }
    }

    /// The power of ten that a number gains when the prefix changes to `to`, which is decimal.
    pub(super) fn tens_gained_under(&self, to: Choice) -> i32 {
        (i32::from(self.prefix.step().exponent) - i32::from(to.step().exponent)) * self.power
    }

    /// Changes `number` to what it is under the best prefix, and gives that prefix. `None` if it fits under none.
    pub(super) fn move_to_best(&self, number: &mut PrintedNumber, places: Option<usize>) -> Option<Choice> {
        let (original, mut best) = (*number, None);
        for prefix in self.candidates() {
            let (mut next, mut digits) = (original, original.digits);
            self.convert(&mut digits, self.prefix, prefix);
            if next.replace(&digits) {
                if best.is_some_and(|best| !self.moves_on((best, number), (prefix, &next), places)) {
                    break;
                }
                (best, *number) = (Some(prefix), next);
            }
        }
        best
    }

    /// Whether the number, as it would print, is large enough for the next candidate.
    fn moves_on(&self, from: (Choice, &PrintedNumber), to: (Choice, &PrintedNumber), places: Option<usize>) -> bool {
        let mut printed = from.1.as_printed(places);
        let mut converted = printed;
        self.convert(&mut converted, from.0, to.0);
        if to.1.digits.reaches_one() || converted.reaches_one() {
            return true;
        }
        // Where a unit lacks a prefix, 0.5 in reads better than 500000 µin, as long as some digit of it shows.
        let (radix, step) = if self.range == PrefixRange::Binary { (2, 10) } else { (10, 3) };
        printed.scale(radix, -step * i64::from(self.power.abs()));
        printed.reaches_one() && !to.1.as_printed(places).is_zero()
    }
}
