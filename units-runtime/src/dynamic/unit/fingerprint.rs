//! The id of a unit that no `units!` declared.

use core::hash::Hasher;

/// The FNV-1a hash of what defines a unit, which makes the same definition the same unit in every registry.
pub struct Fingerprint(u64);

impl Fingerprint {
    pub const EMPTY: Self = Self(0xcbf2_9ce4_8422_2325);

    /// The id of a unit that a standard has and the catalogue lacks.
    #[cfg(any(feature = "ucum", feature = "cf"))]
    pub const fn of_symbol(symbol: &str) -> u64 {
        let mut fingerprint = Self::EMPTY;
        fingerprint.add(symbol.as_bytes());
        fingerprint.0
    }

    const fn add(&mut self, mut bytes: &[u8]) {
        while let [byte, rest @ ..] = bytes {
            (self.0, bytes) = ((self.0 ^ *byte as u64).wrapping_mul(0x100_0000_01b3), rest);
        }
    }
}

impl Hasher for Fingerprint {
    fn write(&mut self, bytes: &[u8]) {
        self.add(bytes);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
