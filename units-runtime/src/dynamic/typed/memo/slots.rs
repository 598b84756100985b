//! The memo of each thread. It has a fixed size, and never allocates.

use core::cell::RefCell;

use super::Key;
use crate::dynamic::typed::prepared::Prepared;

/// A search marks its candidates in the bits of one byte, so there are eight.
const SLOTS: usize = u8::BITS as usize;
/// A longer unit is read afresh each time. This holds ` kilowatt hours per square meter per year`.
const LONGEST_TEXT: usize = 48;

struct Slot {
    key: Key,
    text: [u8; LONGEST_TEXT],
    length: usize,
    prepared: Prepared,
}

pub struct Memo {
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

/// Lends this thread's memo to `work`, which must not ask for it again.
#[inline]
pub fn with_memo<R>(work: impl FnOnce(&mut Memo) -> R) -> R {
    MEMO.with_borrow_mut(work)
}

impl Memo {
    /// What was remembered for `text`, if anything.
    #[inline(always)]
    pub fn recall(&self, key: Key, text: &str) -> Option<&Prepared> {
        // Each slot that looks like the text gets a bit. This takes no branch, and a branch here would often be mispredicted
        // when units are mixed.
        let look = outward_look(text);
        let mut alike = (0..SLOTS).fold(0_u8, |bits, place| bits | u8::from(self.looks[place] == look) << place);
        while alike != 0 {
            let place = alike.trailing_zeros() as usize;
            if let Some(slot) = &self.slots[place]
                && slot.key == key
                && slot.text[..slot.length] == *text.as_bytes()
            {
                return Some(&slot.prepared);
            }
            alike &= !(1 << place);
        }
        None
    }

    /// Keeps `prepared` in place of the oldest conversion.
    #[inline(always)]
    pub fn remember(&mut self, key: Key, text: &str, prepared: Prepared) {
        if text.len() > LONGEST_TEXT {
            return;
        }
        let place = self.next;
        let slot = Slot { key, text: [0; LONGEST_TEXT], length: text.len(), prepared };
        self.slots[place].insert(slot).text[..text.len()].copy_from_slice(text.as_bytes());
        self.looks[place] = outward_look(text);
        self.next = (place + 1) % SLOTS;
    }
}
