//! Lists and strings that stay off the heap while they are short.

use alloc::vec::Vec;
use core::fmt;
use core::ops::{Deref, DerefMut};

/// A list that holds its first `N` items in place.
#[derive(Clone)]
pub(super) enum Small<T, const N: usize> {
    /// The items past the length are defaults.
    Inline([T; N], usize),
    Heap(Vec<T>),
}

impl<T: Default, const N: usize> Default for Small<T, N> {
    fn default() -> Self {
        Self::Inline(core::array::from_fn(|_| T::default()), 0)
    }
}

impl<T: Default, const N: usize> Small<T, N> {
    pub(super) fn push(&mut self, item: T) {
        match self {
            Self::Inline(items, length) if *length < N => {
                items[*length] = item;
                *length += 1;
            }
            Self::Inline(items, _) => {
                let mut spilled = Vec::with_capacity(2 * N);
                for item in items {
                    spilled.push(core::mem::take(item));
                }
                spilled.push(item);
                *self = Self::Heap(spilled);
            }
            Self::Heap(items) => items.push(item),
        }
    }

    pub(super) fn insert(&mut self, place: usize, item: T) {
        self.push(item);
        for later in (place + 1..self.len()).rev() {
            self.swap(later - 1, later);
        }
    }

    pub(super) fn remove(&mut self, place: usize) {
        for later in place + 1..self.len() {
            self.swap(later - 1, later);
        }
        match self {
            Self::Inline(items, length) => {
                *length -= 1;
                items[*length] = T::default();
            }
            Self::Heap(items) => drop(items.pop()),
        }
    }
}

impl<T, const N: usize> Deref for Small<T, N> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        match self {
            Self::Inline(items, length) => &items[..*length],
            Self::Heap(items) => items,
        }
    }
}

impl<T, const N: usize> DerefMut for Small<T, N> {
    fn deref_mut(&mut self) -> &mut [T] {
        match self {
            Self::Inline(items, length) => &mut items[..*length],
            Self::Heap(items) => items,
        }
    }
}

/// A string that holds its first 96 bytes in place.
#[derive(Default)]
pub(super) struct SmallText(Small<u8, 96>);

#[deferred]
impl SmallText {
    /// The spelling under which a symbol is looked up.
    pub(super) fn folded(symbol: &str) -> Self {
        let mut text = Self::default();
        if symbol.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
            text.push_str(symbol);
        } else {
            units_syntax::grammar::fold(symbol).for_each(|character| text.push(character));
        }
        text
    }

    pub(super) fn push(&mut self, character: char) {
        self.push_str(character.encode_utf8(&mut [0; 4]));
    }

    pub(super) fn push_str(&mut self, text: &str) {
        if let Small::Inline(bytes, length) = &mut self.0
            && let Some(room) = bytes.get_mut(*length..*length + text.len())
        {
            room.copy_from_slice(text.as_bytes());
            *length += text.len();
        } else {
            text.bytes().for_each(|byte| self.0.push(byte));
        }
    }

    pub(super) fn push_lowercase(&mut self, text: &str) {
        if text.is_ascii() {
            let start = self.len();
            self.push_str(text);
            return self.0[start..].make_ascii_lowercase();
        }
        for character in text.chars() {
            for lower in character.to_lowercase() {
                self.push(lower);
            }
        }
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn as_str(&self) -> &str {
        // Only whole characters are ever pushed.
        core::str::from_utf8(&self.0).unwrap_or_default()
    }
}

#[deferred]
impl fmt::Write for SmallText {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push_str(text);
        Ok(())
    }
}
