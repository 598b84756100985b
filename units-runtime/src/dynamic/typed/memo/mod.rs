//! Remembers the last few conversions, since the texts of one file or one service repeat their units.
//!
//! Each thread has its own memo, which takes `std`. Without that, nothing is remembered.

#[cfg(feature = "std")]
mod slots;

#[cfg(feature = "std")]
pub use self::slots::{Memo, with_memo};
#[cfg(not(feature = "std"))]
use super::prepared::Prepared;
use super::reader::Writer;
use super::target::Target;

/// All that a conversion depends on, besides the text after the number.
#[derive(Clone, Copy)]
pub struct Key {
    pub target: &'static Target,
    pub writer: Writer,
    pub is_float: bool,
    /// `5ft3` is a height and `50ft3` a volume.
    pub follows_one_digit: bool,
}

impl PartialEq for Key {
    /// Two targets at one address are the same. One at two addresses only takes two slots.
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self.target, other.target)
            && (self.writer, self.is_float, self.follows_one_digit)
                == (other.writer, other.is_float, other.follows_one_digit)
    }
}

#[cfg(not(feature = "std"))]
pub struct Memo;

#[cfg(not(feature = "std"))]
#[expect(clippy::unused_self, reason = "it stands in for the memo that has slots")]
impl Memo {
    pub fn recall(&self, _: Key, _: &str) -> Option<&Prepared> {
        None
    }

    pub fn remember(&mut self, _: Key, _: &str, _: Prepared) {}
}

#[cfg(not(feature = "std"))]
pub fn with_memo<R>(work: impl FnOnce(&mut Memo) -> R) -> R {
    work(&mut Memo)
}
