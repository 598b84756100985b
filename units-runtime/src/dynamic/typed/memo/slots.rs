//! The memo of each thread. It has a fixed size, and never allocates.

use core::cell::RefCell;

use super::Key;
use crate::dynamic::typed::prepared::Prepared;

const SLOTS: usize = 8;
/// A longer unit is read afresh each time. This holds ` kilowatt hours per square meter per year`.
const LONGEST_TEXT: usize = 48;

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

#[inline(always)]
pub fn remember(key: Key, text: &str, prepared: Prepared) {
    if text.len() > LONGEST_TEXT {
        return;
    }
    MEMO.with_borrow_mut(|memo| {
        let place = memo.next;
        let slot = Slot { key, text: [0; LONGEST_TEXT], length: text.len(), prepared };
        memo.slots[place].insert(slot).text[..text.len()].copy_from_slice(text.as_bytes());
        memo.looks[place] = outward_look(text);
        memo.next = (place + 1) % SLOTS;
    });
}
