//! Remembers the last few conversions of each thread, since the texts of one file or one service repeat their units.
//!
//! It has a fixed size, and never allocates.

use core::cell::RefCell;

use super::prepared::Prepared;
use super::reader::Writer;
use super::target::Target;

const SLOTS: usize = 8;
/// A longer unit is read afresh each time. This holds ` kilowatt hours per square meter per year`.
const LONGEST_TEXT: usize = 48;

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

struct Slot {
    key: Key,
    text: [u8; LONGEST_TEXT],
    length: usize,
    prepared: Prepared,
}

struct Memo {
    slots: [Option<Slot>; SLOTS],
    /// The slots are filled in turn, so this one is the oldest.
    next: usize,
}

std::thread_local! {
    static MEMO: RefCell<Memo> = const { RefCell::new(Memo { slots: [const { None }; SLOTS], next: 0 }) };
}

/// Gives `then` what was remembered for `text`. `None` if nothing was.
#[inline(always)]
pub fn recall<R>(key: Key, text: &str, then: impl FnOnce(&Prepared) -> R) -> Option<R> {
    MEMO.with(|memo| {
        let memo = memo.try_borrow().ok()?;
        let is_it =
            |slot: &&Slot| slot.length == text.len() && slot.text[..slot.length] == *text.as_bytes() && slot.key == key;
        memo.slots.iter().flatten().find(is_it).map(|slot| then(&slot.prepared))
    })
}

pub fn remember(key: Key, text: &str, prepared: &Prepared) {
    let mut stored = [0; LONGEST_TEXT];
    let Some(start) = stored.get_mut(..text.len()) else { return };
    start.copy_from_slice(text.as_bytes());
    MEMO.with(|memo| {
        if let Ok(mut memo) = memo.try_borrow_mut() {
            let place = memo.next;
            memo.slots[place] = Some(Slot { key, text: stored, length: text.len(), prepared: *prepared });
            memo.next = (place + 1) % SLOTS;
        }
    });
}
