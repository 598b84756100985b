//! The ways to write a dimension with named units, and the choice among them.
//!
//! The way with the fewest factors wins. Between equals, the units that the person wrote win, since they tell what the
//! quantity is: J/m² and N/m have one dimension, but only one of them is an energy per area.

use units_syntax::Ratio;

use super::product::{Dimensions, Product};
use super::tally::{Offered, Tally};
use super::vocabulary::{COMMON, ENERGY, JOULE, LENGTH, PASCAL, PLAIN, RELATED, TIME};
use crate::format::Named;
use crate::model::Definition;

const MOST_NAMES: usize = 2;

/// Powers of named units, and the dimension that is left for base units.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'a> {
    pub(super) names: Product<Named<'a>, MOST_NAMES>,
    pub(super) rest: Dimensions,
    naming: Naming,
}

/// Where the names of a candidate come from.
#[derive(Clone, Copy, PartialEq)]
enum Naming {
    /// They were among the factors, or there are none.
    AsWritten,
    /// The name is related to one of the factors.
    Related,
    Unfamiliar,
}

/// What sorts the candidates that have one name, with the best first. Each field breaks the ties of those above it.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    cost: usize,
    /// The siemens is better than 1/Ω.
    is_lone_power: bool,
    is_unfamiliar: bool,
    is_inverse: bool,
    /// Pa/m is better than N/m³.
    sum_of_powers: u64,
}

impl<'a> Candidate<'a> {
    const fn in_base_units(whole: &Dimensions) -> Self {
        Self { names: Product::ONE, rest: *whole, naming: Naming::AsWritten }
    }

    /// This with one more name. `None` if an exponent overflows.
    fn with(mut self, unit: Named<'a>, dimension: &Dimensions, exponent: Ratio) -> Option<Self> {
        self.names.multiply(unit, exponent)?;
        Some(Self { rest: self.rest.times(dimension, exponent.negated())?, ..self })
    }

    fn with_offered(self, offered: &Offered<'a>) -> Option<Self> {
        self.with(offered.named, &offered.dimension, offered.exponent)
    }

    fn with_declared(self, unit: &Definition, exponent: Ratio) -> Option<Self> {
        self.with(Named::declared(None, unit), &Dimensions::of(unit.dimension)?, exponent)
    }

    fn factors(&self) -> usize {
        self.names.len() + self.rest.len()
    }

    fn is_inverse(&self) -> bool {
        self.names.iter().any(|(_, exponent)| exponent.is_negative())
    }

    /// The factors, and one more for dividing by a unit that nobody wrote: A/W is no worse than 1/V.
    fn cost(&self) -> usize {
        self.factors() + usize::from(self.is_inverse() && self.naming == Naming::Unfamiliar)
    }

    fn sum_of_powers(&self) -> u64 {
        let powers = self.names.iter().map(|(_, power)| power).chain(self.rest.iter().map(|(_, power)| power));
        powers.map(|power| u64::from(power.numerator().unsigned_abs())).sum()
    }

    fn rank(&self) -> Rank {
        Rank {
            cost: self.cost(),
            is_lone_power: self.factors() == 1 && self.names.iter().any(|(_, exponent)| exponent != Ratio::ONE),
            is_unfamiliar: self.naming == Naming::Unfamiliar,
            is_inverse: self.is_inverse(),
            sum_of_powers: self.sum_of_powers(),
        }
    }
}

/// The best way to write `whole`, which may have no name at all. `None` if an exponent overflows.
pub(super) fn best_names<'a>(tally: &Tally<'a>, whole: &Dimensions) -> Option<Candidate<'a>> {
    let plain = Candidate::in_base_units(whole);
    if is_motion(whole) {
        return Some(plain);
    }
    // An energy per volume has the dimension of a pressure, but a fuel does not hold 36 MPa.
    if whole.is_that_of(PASCAL) && tally.kinds.exponent(ENERGY) == Ratio::ONE {
        return plain.with_declared(JOULE, Ratio::ONE);
    }
    let best = best_with_one_name(tally, &plain).unwrap_or(plain);
    // Two names must earn their place: lm/W is shorter than cd sr/W, but V/H is only a way to work out A/s.
    Some(match best_with_two_names(tally, &plain) {
        Some(two) if two.cost() < best.cost() || two.cost() == best.cost() && best.naming != Naming::AsWritten => two,
        _ => best,
    })
}

/// A speed, an acceleration and so on, which is never written as N/kg.
pub(super) fn is_motion(dimension: &Dimensions) -> bool {
    dimension.len() == 2 && dimension.exponent(LENGTH) == Ratio::ONE && dimension.exponent(TIME).is_negative()
}

fn best_with_one_name<'a>(tally: &Tally<'a>, plain: &Candidate<'a>) -> Option<Candidate<'a>> {
    let mut best: Option<Candidate<'a>> = None;
    let mut consider = |candidate: Option<Candidate<'a>>| {
        if let Some(candidate) = candidate
            && is_worthwhile(&candidate, tally, plain)
            && best.is_none_or(|known| candidate.rank() < known.rank())
        {
            best = Some(candidate);
        }
    };
    for offered in derived_offers(tally) {
        for (written, related) in RELATED {
            if offered.dimension.is_that_of(written) {
                consider(Candidate { naming: Naming::Related, ..*plain }.with_declared(related, offered.exponent));
            }
        }
        consider(plain.with_offered(offered));
        consider(plain.with(offered.named, &offered.dimension, Ratio::ONE));
    }
    for unit in COMMON.iter().chain(PLAIN) {
        for exponent in [Ratio::ONE, Ratio::MINUS_ONE] {
            consider(Candidate { naming: Naming::Unfamiliar, ..*plain }.with_declared(unit, exponent));
        }
    }
    best
}

/// Whether a candidate reads better than `plain`, which has only base units.
fn is_worthwhile(candidate: &Candidate<'_>, tally: &Tally<'_>, plain: &Candidate<'_>) -> bool {
    const MUCH_SHORTER: usize = 2;

    if candidate.naming != Naming::Unfamiliar {
        return candidate.factors() <= plain.factors();
    }
    if tally.has_derived {
        // W/m² is better than kg/s³, but C/s² is no better than A/s.
        return (candidate.factors(), candidate.sum_of_powers()) < (plain.factors(), plain.sum_of_powers());
    }
    // One who wrote only base units gets a compound with a name only if it is much shorter: kg m/s is not N s.
    candidate.factors() == 1 || candidate.factors() + MUCH_SHORTER <= plain.factors()
}

/// Two names are used only as they were written.
fn best_with_two_names<'a>(tally: &Tally<'a>, plain: &Candidate<'a>) -> Option<Candidate<'a>> {
    let pairs = derived_offers(tally).enumerate().flat_map(|(index, first)| {
        derived_offers(tally).skip(index + 1).filter_map(move |second| plain.with_offered(first)?.with_offered(second))
    });
    pairs.filter(|candidate| candidate.names.len() == 2).min_by_key(Candidate::cost)
}

fn derived_offers<'t, 'a>(tally: &'t Tally<'a>) -> impl Iterator<Item = &'t Offered<'a>> {
    tally.offered.iter().flatten().filter(|offered| offered.named.is_derived)
}
