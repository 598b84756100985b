//! A hash table of spellings that the compiler fills, so that the first lookup costs no more than any other.
//!
//! It uses linear probing: a spelling whose slot is taken goes into the next free one.

use crate::model::are_same_bytes;

/// A map from at most `N` spellings to values.
pub struct Table<V, const N: usize> {
    /// The places of the rows, in `2 * N` slots, which stable Rust can only write as pairs. At least half are empty, so a
    /// search for an unknown spelling ends soon.
    slots: [[u16; 2]; N],
    rows: [Option<(&'static str, V)>; N],
    len: u16,
}

/// A slot with no row.
const EMPTY: u16 = u16::MAX;

impl<V: Copy, const N: usize> Table<V, N> {
    pub const EMPTY: Self = Self { slots: [[EMPTY; 2]; N], rows: [None; N], len: 0 };

    pub const fn insert(&mut self, spelling: &'static str, value: V) {
        let (slot, known) = self.search(spelling);
        let place = &mut self.slots.as_flattened_mut()[slot];
        if known.is_none() {
            (*place, self.len) = (self.len, self.len + 1);
        }
        self.rows[*place as usize] = Some((spelling, value));
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub const fn get(&self, spelling: &str) -> Option<V> {
        self.search(spelling).1
    }

    /// The slot that has the spelling and its value, or the empty one where it would go.
    #[inline(always)]
    const fn search(&self, spelling: &str) -> (usize, Option<V>) {
        let slots = self.slots.as_flattened();
        // Multiplying and keeping the high half maps the hash onto the slots with no division.
        let mut slot = ((hash(spelling.as_bytes()) as u64 * slots.len() as u64) >> u32::BITS) as usize;
        while (slots[slot] as usize) < N
            && let Some((known, value)) = self.rows[slots[slot] as usize]
        {
            if are_same_bytes(known.as_bytes(), spelling.as_bytes()) {
                return (slot, Some(value));
            }
            slot = if slot + 1 == slots.len() { 0 } else { slot + 1 };
        }
        (slot, None)
    }
}

/// The length and four of the bytes tell units apart well enough, and cost no more for a long name than for a symbol.
#[inline]
#[expect(clippy::cast_possible_truncation, reason = "any bits of the length will do")]
const fn hash(bytes: &[u8]) -> u32 {
    let length = bytes.len();
    let ([first, .., last] | [first @ last]) = *bytes else { return 0 };
    let sample = u32::from_le_bytes([first, bytes[length / 4], bytes[length / 2], last]);
    sample.wrapping_add((length as u32).wrapping_mul(GOLDEN)).wrapping_mul(GOLDEN)
}

/// 2³² over the golden ratio, which spreads its multiples evenly.
const GOLDEN: u32 = 0x9e37_79b9;
