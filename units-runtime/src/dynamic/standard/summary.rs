//! All that a conversion needs to know of an ordinary unit, in a few machine words.

use units_syntax::exact::{PI, fraction_to_f64};
use units_syntax::prefix::STANDARD;

use super::table::{Code, LANES};
use crate::dynamic::Converter;
use crate::model::{Base, Definition, Dimension, Kind, Powers};

const DIMENSION_BITS: usize = 6;
const KIND_BITS: usize = 7;
const DIMENSIONS: usize = 10;
const KINDS: usize = 9;
/// The most that a lane may hold, so that two words are equal only if all their lanes are.
const HEAVIEST: u32 = (1 << (DIMENSION_BITS - 1)) - 1;

/// Which lane of a word holds the exponent of each of the catalogue's dimensions and kinds.
pub(super) struct Lanes {
    pub(super) dimensions: [Option<&'static Dimension>; DIMENSIONS],
    kinds: [Option<&'static Kind>; KINDS],
    /// For each kind, its dimension as a word.
    kind_dimensions: [i64; KINDS],
}

#[deferred]
impl Lanes {
    pub(super) const fn of(mut units: &[&'static Definition]) -> Self {
        let mut lanes = Self { dimensions: [None; DIMENSIONS], kinds: [None; KINDS], kind_dimensions: [0; KINDS] };
        while let [unit, rest @ ..] = units {
            // Each dimension and kind is the whole of some unit's.
            if let Some(link) = unit.dimension.0
                && link.rest.0.is_none()
            {
                lanes.claim(link.base);
            }
            if let Some(link) = unit.kinds.0 {
                lanes.claim(link.base);
            }
            units = rest;
        }
        let mut lane = 0;
        while lane < KINDS
            && let Some(kind) = lanes.kinds[lane]
        {
            lanes.kind_dimensions[lane] = lanes.word(kind.dimension).0;
            lane += 1;
        }
        lanes
    }

    const fn claim(&mut self, base: Base) {
        match (base, self.lane(base)) {
            (Base::Dimension(dimension), lane) if lane < DIMENSIONS => self.dimensions[lane] = Some(dimension),
            (Base::Kind(kind), lane) if lane < KINDS => self.kinds[lane] = Some(kind),
            _ => panic!("the catalogue has more dimensions or kinds than a summary has lanes"),
        }
    }

    /// The lane of a dimension or a kind, or else the first that is free.
    const fn lane(&self, base: Base) -> usize {
        let mut lane = 0;
        while match base {
            Base::Dimension(wanted) => {
                lane < DIMENSIONS && matches!(self.dimensions[lane], Some(it) if it.id != wanted.id)
            }
            Base::Kind(wanted) => lane < KINDS && matches!(self.kinds[lane], Some(it) if it.id != wanted.id),
            Base::Number(_) | Base::Unit(..) => false,
        } {
            lane += 1;
        }
        lane
    }

    /// A dimension or a list of kinds as a word, and its largest exponent.
    const fn word(&self, mut powers: Powers) -> (i64, u32) {
        let (mut word, mut largest) = (0, 0);
        while let Some(link) = powers.0 {
            let bits = if matches!(link.base, Base::Kind(_)) { KIND_BITS } else { DIMENSION_BITS };
            let exponent = link.exponent.numerator();
            word += (exponent as i64) << (self.lane(link.base) * bits);
            let size = if link.exponent.is_whole() { exponent.unsigned_abs() } else { HEAVIEST + 1 };
            largest = if size > largest { size } else { largest };
            powers = link.rest;
        }
        (word, largest)
    }
}

/// A unit whose size is `above / below * 10^tens * π^pis`, with its dimension and its kinds as words of lanes.
#[derive(Clone, Copy)]
pub(in crate::dynamic) struct Summary {
    above: u64,
    below: u64,
    dimension: i64,
    kinds: i64,
    tens: i32,
    pis: i32,
    /// A bound on every lane. Past [`HEAVIEST`], the summary is void.
    weight: u32,
    has_zero: bool,
}

/// The power of ten of each [`Code::prefix_number`] up to the binary prefixes.
static TENS: [i8; 25] = {
    let (mut tens, mut index) = ([0; 25], 0);
    while index < 24 {
        tens[index + 1] = STANDARD[index].exponent;
        index += 1;
    }
    tens
};

#[deferred]
impl Summary {
    pub(super) const ONE: Self =
        Self { above: 1, below: 1, dimension: 0, kinds: 0, tens: 0, pis: 0, weight: 0, has_zero: false };

    pub(super) const fn of(unit: &Definition, lanes: &Lanes) -> Self {
        let ((dimension, by_dimension), (kinds, by_kinds)) = (lanes.word(unit.dimension), lanes.word(unit.kinds));
        let weight = if by_dimension > by_kinds { by_dimension } else { by_kinds };
        let mut summary = Self { dimension, kinds, has_zero: unit.zero.is_some(), ..Self::ONE };
        // Even a pure number weighs something, which bounds `tens` and `pis`.
        summary.weight = if weight == 0 { 1 } else { weight };
        let (mut powers, mut twos) = (unit.magnitude, 0);
        while let Some(link) = powers.0 {
            match (link.base, link.exponent.numerator()) {
                _ if !link.exponent.is_whole() => summary.void(),
                (Base::Number(2), exponent) => twos = exponent,
                (Base::Number(5), exponent) => summary.tens = exponent,
                (Base::Number(number), exponent) => summary.multiply_number(number, exponent),
                _ => summary.void(),
            }
            powers = link.rest;
        }
        summary.multiply_number(2, twos - summary.tens);
        summary
    }

    /// The summary of a unit type, if it is ordinary.
    pub(in crate::dynamic) const fn of_type(mut powers: Powers) -> Option<Self> {
        let mut summary = Self::ONE;
        while let Some(link) = powers.0 {
            match link.base {
                _ if !link.exponent.is_whole() || link.exponent.numerator().abs() > i8::MAX as i32 => return None,
                Base::Number(number) => summary.multiply_number(number, link.exponent.numerator()),
                Base::Unit(prefix, unit) => match Code::of(prefix, unit) {
                    #[expect(clippy::cast_possible_truncation, reason = "the range was checked")]
                    Some(code) => summary.multiply(code, link.exponent.numerator() as i8),
                    None => return None,
                },
                Base::Dimension(_) | Base::Kind(_) => return None,
            }
            powers = link.rest;
        }
        summary.valid()
    }

    #[inline]
    pub(super) const fn valid(self) -> Option<Self> {
        if self.weight <= HEAVIEST { Some(self) } else { None }
    }

    #[inline]
    const fn void(&mut self) {
        self.weight = HEAVIEST + 1;
    }

    pub(in crate::dynamic) const fn has_zero(&self) -> bool {
        self.has_zero
    }

    /// The lanes may wrap, but only once the weight has made the summary void.
    #[expect(clippy::inline_always, reason = "inlined, the summary stays in registers")]
    #[inline(always)]
    pub(super) const fn multiply(&mut self, code: Code, exponent: i8) {
        let (unit, prefix) = (code.summary(), code.prefix_number());
        self.weight += unit.weight * exponent.unsigned_abs() as u32;
        self.dimension = self.dimension.wrapping_add(unit.dimension.wrapping_mul(exponent as i64));
        self.kinds = self.kinds.wrapping_add(unit.kinds.wrapping_mul(exponent as i64));
        let exponent = exponent as i32;
        self.pis += unit.pis * exponent;
        self.tens += unit.tens * exponent;
        self.has_zero |= unit.has_zero;
        if prefix < TENS.len() {
            self.tens += TENS[prefix] as i32 * exponent;
        } else {
            self.multiply_whole(2, STANDARD[prefix - 1].exponent as i32 * exponent);
        }
        if unit.above != 1 {
            self.multiply_whole(unit.above, exponent);
        }
        if unit.below != 1 {
            self.multiply_whole(unit.below, -exponent);
        }
    }

    pub(super) const fn multiply_number(&mut self, number: u64, exponent: i32) {
        if number == PI {
            self.pis += exponent;
        } else {
            self.multiply_whole(number, exponent);
        }
    }

    #[expect(clippy::inline_always, reason = "inlined, the summary stays in registers")]
    #[inline(always)]
    const fn multiply_whole(&mut self, number: u64, exponent: i32) {
        let (power, overflowed) = match exponent {
            1 | -1 => (number, false),
            _ => number.overflowing_pow(exponent.unsigned_abs()),
        };
        let (product, too_large) = if exponent < 0 { self.below } else { self.above }.overflowing_mul(power);
        (self.above, self.below) = if exponent < 0 { (self.above, product) } else { (product, self.below) };
        if overflowed || too_large {
            self.void();
        }
    }

    /// The conversion of differences, if the units agree and the factor is modest.
    #[expect(clippy::inline_always, reason = "inlined, the summaries stay in registers")]
    #[inline(always)]
    pub(in crate::dynamic) fn converter_to(&self, to: &Self) -> Option<Converter> {
        let kinds_agree = self.kinds == 0 || to.kinds == 0 || self.kinds == to.kinds || !clash(self.kinds, to.kinds);
        if self.dimension != to.dimension || !kinds_agree {
            return None;
        }
        let (above, below) =
            (u128::from(self.above) * u128::from(to.below), u128::from(self.below) * u128::from(to.above));
        let (tens, pis) = (self.tens - to.tens, self.pis - to.pis);
        if pis == 0
            && (above | below) >> EXACT_BITS == 0
            && let Some(&power) = POWERS_OF_TEN.get(tens.unsigned_abs() as usize)
        {
            #[expect(clippy::cast_possible_truncation, clippy::cast_precision_loss, reason = "the range was checked")]
            let (above, below) = (above as i64 as f64, below as i64 as f64);
            let (above, below) = if tens < 0 { (above, below * power) } else { (above * power, below) };
            if above < EXACT && below < EXACT {
                return Some(short_fraction(above, below));
            }
        }
        long_fraction(above, below, tens, pis)
    }
}

const EXACT_BITS: u32 = f64::MANTISSA_DIGITS;
/// A product of whole floats that comes out below this was not rounded.
const EXACT: f64 = 9_007_199_254_740_992.0;
/// Those below 2⁵³, which are all exact.
pub(in crate::dynamic) static POWERS_OF_TEN: [f64; 16] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/// The plan that `ScaleF64` makes, for two whole numbers that floats hold exactly.
#[inline]
fn short_fraction(above: f64, below: f64) -> Converter {
    if above == 1.0 {
        return Converter::dividing(below);
    }
    if above < below {
        #[expect(clippy::cast_possible_truncation, clippy::cast_precision_loss, reason = "the range was checked")]
        let whole = (below / above) as i64 as f64;
        if whole * above == below {
            return Converter::dividing(whole);
        }
    }
    Converter::multiplying(above / below)
}

/// The plan that `ScaleF64` makes, where 128 bits are enough to find it.
#[deferred]
fn long_fraction(above: u128, below: u128, tens: i32, pis: i32) -> Option<Converter> {
    /// Two neighbouring convergents of π, which lie on either side of it.
    const NEAR_PI: [(u128, u128); 2] = [(21_053_343_141, 6_701_487_259), (1_783_366_216_531, 567_663_097_408)];

    let power = 10_u128.checked_pow(tens.unsigned_abs())?;
    if pis != 0 {
        let [low, high] = NEAR_PI.map(|(top, bottom)| {
            let (top, bottom) = if pis < 0 { (bottom, top) } else { (top, bottom) };
            Some(fraction_to_f64(above.checked_mul(top)?, below.checked_mul(bottom)?, tens))
        });
        return low.filter(|_| low == high && pis.abs() == 1).map(Converter::multiplying);
    }
    let (top, bottom) = if tens < 0 { (above, below.checked_mul(power)?) } else { (above.checked_mul(power)?, below) };
    if top < bottom && bottom % top == 0 {
        let whole = bottom / top;
        if whole >> whole.trailing_zeros() >> EXACT_BITS == 0 {
            #[expect(clippy::cast_precision_loss, reason = "it has at most 53 significant bits")]
            return Some(Converter::dividing(whole as f64));
        }
    }
    Some(Converter::multiplying(fraction_to_f64(top, bottom, 0)))
}

/// The rule for kinds, on two words.
#[deferred]
fn clash(left: i64, right: i64) -> bool {
    let (left, right) = (present(left), present(right));
    let lanes = |set: u16| (0..KINDS).filter(move |lane| set >> lane & 1 == 1).map(|lane| LANES.kind_dimensions[lane]);
    let has_rival = |ours: u16, theirs: u16| lanes(ours & !theirs).any(|kind| lanes(theirs).any(|rival| rival == kind));
    has_rival(left, right) || has_rival(right, left)
}

/// The set of the lanes that are not zero.
#[deferred]
fn present(mut kinds: i64) -> u16 {
    let mut set = 0;
    for lane in 0..KINDS {
        let exponent = kinds << (64 - KIND_BITS) >> (64 - KIND_BITS);
        set |= u16::from(exponent != 0) << lane;
        kinds = (kinds - exponent) >> KIND_BITS;
    }
    set
}
