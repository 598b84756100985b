//! The base dimensions of the catalogue, each with a fixed place.

use crate::catalogue::STANDARD;
use crate::model::{Base, Dimension};

/// How many there are. The first pass only counts them, and has room for one to a unit.
pub const COUNT: usize = gather::<{ STANDARD.units.len() }>().1;

/// In the order of their base units. Each is `Some`.
static ALL: [Option<&Dimension>; COUNT] = gather().0;

pub fn all() -> impl Iterator<Item = &'static Dimension> {
    ALL.iter().flatten().copied()
}

/// The place of a dimension, or `None` for one that a user declared.
pub const fn place(dimension: &Dimension) -> Option<usize> {
    place_among(&ALL, dimension)
}

/// The base dimensions in an array that has room for them, and how many there are.
const fn gather<const ROOM: usize>() -> ([Option<&'static Dimension>; ROOM], usize) {
    let (mut dimensions, mut count) = ([None; ROOM], 0);
    let mut units = STANDARD.units;
    while let [unit, rest @ ..] = units {
        if let Some(link) = unit.dimension.0
            && let (Base::Dimension(dimension), None) = (link.base, link.rest.0)
            && place_among(&dimensions, dimension).is_none()
        {
            dimensions[count] = Some(dimension);
            count += 1;
        }
        units = rest;
    }
    (dimensions, count)
}

const fn place_among(dimensions: &[Option<&Dimension>], wanted: &Dimension) -> Option<usize> {
    let mut place = 0;
    while place < dimensions.len()
        && let Some(known) = dimensions[place]
    {
        if known.id == wanted.id {
            return Some(place);
        }
        place += 1;
    }
    None
}
