//! The pointer by which a unit holds an entry.

use core::ops::Deref;

use super::entry::Entry;

#[cfg(target_has_atomic = "ptr")]
type Shared = alloc::sync::Arc<Entry>;
/// A processor with no atomic instructions has no `Arc`. A copy keeps units `Send` and `Sync` there, as an `Rc` would not.
#[cfg(not(target_has_atomic = "ptr"))]
type Shared = alloc::boxed::Box<Entry>;

/// A pointer to an entry that is cheap to clone and does not borrow a registry.
#[derive(Clone)]
pub enum EntryRef {
    Static(&'static Entry),
    Shared(Shared),
}

impl EntryRef {
    pub fn shared(entry: Entry) -> Self {
        Self::Shared(Shared::new(entry))
    }
}

impl Deref for EntryRef {
    type Target = Entry;

    #[inline]
    fn deref(&self) -> &Entry {
        match self {
            Self::Static(entry) => entry,
            Self::Shared(entry) => entry,
        }
    }
}
