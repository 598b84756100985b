//! The hash that identifies a unit by its definition.

use core::hash::Hasher;

/// The 64-bit FNV-1a hash. It is the same in every program and can be worked out in a `const`, so one definition gives
/// one unit wherever it is read. It is no defence against inputs that are chosen to collide.
#[derive(Clone, Copy, Debug)]
pub struct Fnv(u64);

const OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
const PRIME: u64 = 0x0100_0000_01b3;

impl Fnv {
    /// The hash of no bytes.
    pub const EMPTY: Self = Self::seeded(0);

    /// The hash of no bytes, in a family of hashes that `seed` picks.
    pub const fn seeded(seed: u64) -> Self {
        Self(OFFSET_BASIS ^ seed)
    }

    /// The hash of what came before, followed by `bytes`.
    pub const fn with(mut self, mut bytes: &[u8]) -> Self {
        while let [byte, rest @ ..] = bytes {
            self.0 = (self.0 ^ *byte as u64).wrapping_mul(PRIME);
            bytes = rest;
        }
        self
    }

    /// The hash as a number.
    pub const fn value(self) -> u64 {
        self.0
    }
}

impl Hasher for Fnv {
    fn write(&mut self, bytes: &[u8]) {
        *self = self.with(bytes);
    }

    fn finish(&self) -> u64 {
        self.value()
    }
}
