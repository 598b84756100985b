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
    /// The [`outward_look`] of the text in each slot, so that a search need not touch the slots themselves.
    looks: [u16; SLOTS],
    slots: [Option<Slot>; SLOTS],
    /// The slots are filled in turn, so this one is the oldest.
    next: usize,
}

std::thread_local! {
    static MEMO: RefCell<Memo> = const { RefCell::new(Memo { looks: [0; SLOTS], slots: [const { None }; SLOTS], next: 0 }) };
}

/// Two bytes that tell most units apart: the length, and the letter after the blank that most start with.
#[inline]
fn outward_look(text: &str) -> u16 {
    let letter = text.as_bytes().get(1).copied().unwrap_or(0);
    u16::from_le_bytes([u8::try_from(text.len()).unwrap_or(u8::MAX), letter])
}

/// Gives `then` what was remembered for `text`. `None` if nothing was.
#[inline(always)]
pub fn recall<R>(key: Key, text: &str, then: impl FnOnce(&Prepared) -> R) -> Option<R> {
    let look = outward_look(text);
    MEMO.with_borrow(|memo| {
        for place in 0..SLOTS {
            if memo.looks[place] == look
                && let Some(slot) = &memo.slots[place]
                && slot.key == key
                && slot.text[..slot.length] == *text.as_bytes()
            {
                return Some(then(&slot.prepared));
            }
        }
        None
    })
}

#[inline]
pub fn remember(key: Key, text: &str, prepared: &Prepared) {
    if text.len() > LONGEST_TEXT {
        return;
    }
    MEMO.with_borrow_mut(|memo| {
        let place = memo.next;
        let slot = Slot { key, text: [0; LONGEST_TEXT], length: text.len(), prepared: *prepared };
        memo.slots[place].insert(slot).text[..text.len()].copy_from_slice(text.as_bytes());
        memo.looks[place] = outward_look(text);
        memo.next = (place + 1) % SLOTS;
    });
}
