//! One struct for each thing that `units!` can declare.

use super::Powers;

/// A declared unit.
#[derive(Debug)]
pub struct Definition {
    /// Tells this declaration from every other.
    pub id: u64,
    /// The symbol as declared: `degC`.
    pub identifier: &'static str,
    /// The symbol as it prints: `°C`.
    pub symbol: &'static str,
    /// Further symbols, declared with `also`. They take prefixes as the first does.
    pub also: &'static [&'static str],
    /// The long names. The first, if there is one, names the type.
    pub names: &'static [&'static str],
    /// The prefixes that the declaration allows.
    pub prefixes: Prefixes,
    /// The size, in the coherent unit of the dimension.
    pub magnitude: Powers,
    /// The dimension.
    pub dimension: Powers,
    /// The kinds that it carries.
    pub kinds: Powers,
    /// Where its scale starts, if not at absolute zero.
    pub zero: Option<&'static Zero>,
    /// For a level, the decibels in a factor of ten. Its size, dimension and kinds are those of its reference.
    pub level: Option<i32>,
}

/// The prefixes of one declared unit. The sets have the bit positions of `prefix::STANDARD`.
#[derive(Clone, Copy, Debug)]
pub struct Prefixes {
    /// The standard prefixes that it was declared with.
    pub standard: u32,
    /// The standard prefixes, declared or not, under which its symbol reads as another unit: milli for the inch.
    pub shadowed: u32,
    /// Its prefixes from the user's own families.
    pub custom: &'static [&'static Prefix],
}

/// A prefix, standard or the user's own.
#[derive(Debug)]
pub struct Prefix {
    /// The symbol as declared: `u`.
    pub identifier: &'static str,
    /// The symbol as it prints: `µ`.
    pub symbol: &'static str,
    /// The long names.
    pub names: &'static [&'static str],
    /// What it multiplies by.
    pub magnitude: Powers,
    /// Its index in `prefix::STANDARD`, if it is there.
    pub standard: Option<u8>,
}

/// A base dimension.
#[derive(Debug)]
pub struct Dimension {
    /// Tells this declaration from every other.
    pub id: u64,
    /// As declared: `Mass`.
    pub name: &'static str,
    /// The symbol of the unit whose magnitude is 1: `kg`.
    pub coherent: &'static str,
}

/// A kind of quantity.
#[derive(Debug)]
pub struct Kind {
    /// Tells this declaration from every other.
    pub id: u64,
    /// As declared: `AbsorbedDose`.
    pub name: &'static str,
    /// The dimension of its quantities.
    pub dimension: Powers,
    /// The kind that it is under. With a list of all its ancestors here, rustc would take time that doubles with each
    /// level of a tree, since it follows every path through constant data.
    pub parent: Option<&'static Kind>,
}

impl Kind {
    /// The kinds above it, from its parent up.
    #[inline]
    pub(crate) fn ancestors(&self) -> impl Iterator<Item = &'static Self> {
        core::iter::successors(self.parent, |kind| kind.parent)
    }
}

/// The origin of a scale: a distance from another origin, or from absolute zero.
#[derive(Debug)]
pub struct Zero {
    /// Whether it lies below `from`.
    pub negative: bool,
    /// The distance, as a magnitude in the coherent unit.
    pub distance: Powers,
    /// Where the distance is measured from. `None` is absolute zero.
    pub from: Option<&'static Zero>,
}

/// `==` for the spellings of declarations, which a `const fn` cannot call.
#[inline]
pub const fn are_same_bytes(mut left: &[u8], mut right: &[u8]) -> bool {
    if left.len() != right.len() {
        return false;
    }
    while let ([first, left_rest @ ..], [second, right_rest @ ..]) = (left, right)
        && *first == *second
    {
        (left, right) = (left_rest, right_rest);
    }
    left.is_empty()
}
