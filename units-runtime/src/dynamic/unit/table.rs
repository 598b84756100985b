//! A hash table of spellings that the compiler fills, so that the first lookup costs no more than any other.

/// A map from spellings to values, with `SLOTS` slots. [`slots`] says how many a number of spellings needs.
pub struct Table<V, const SLOTS: usize>([Option<(&'static str, V)>; SLOTS]);

/// With half of the slots empty, a search for an unknown spelling ends soon.
#[deferred]
pub const fn slots(spellings: usize) -> usize {
    2 * spellings + 1
}

impl<V: Copy, const SLOTS: usize> Table<V, SLOTS> {
    pub const EMPTY: Self = Self([None; SLOTS]);

    pub const fn insert(&mut self, spelling: &'static str, value: V) {
        self.0[self.slot(spelling)] = Some((spelling, value));
    }

    #[inline]
    pub const fn get(&self, spelling: &str) -> Option<V> {
        match self.0[self.slot(spelling)] {
            Some((_, value)) => Some(value),
            None => None,
        }
    }

    /// The slot that has the spelling, or the empty one where it would go.
    #[inline]
    const fn slot(&self, spelling: &str) -> usize {
        let mut slot = ((hash(spelling.as_bytes()) as u64 * SLOTS as u64) >> u32::BITS) as usize;
        while let Some((known, _)) = self.0[slot]
            && !is_same(known.as_bytes(), spelling.as_bytes())
        {
            slot = if slot + 1 == SLOTS { 0 } else { slot + 1 };
        }
        slot
    }
}

/// The length and four of the bytes tell units apart well enough, and cost no more for a long name than for a symbol.
#[inline]
#[expect(clippy::cast_possible_truncation, reason = "any bits of the length will do")]
const fn hash(bytes: &[u8]) -> u32 {
    let length = bytes.len();
    let ([first, .., last] | [first @ last]) = *bytes else { return 0 };
    let sample = u32::from_le_bytes([first, bytes[length / 3], bytes[2 * length / 3], last]);
    sample.wrapping_add((length as u32).wrapping_mul(GOLDEN)).wrapping_mul(GOLDEN)
}

/// 2³² over the golden ratio, which spreads its multiples evenly.
const GOLDEN: u32 = 0x9e37_79b9;

#[inline]
const fn is_same(mut left: &[u8], mut right: &[u8]) -> bool {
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
