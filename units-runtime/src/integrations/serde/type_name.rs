//! Recognising a type by its name, for types that `TypeId` cannot take because they borrow or belong to other crates.

#![expect(clippy::inline_always, reason = "a build for size then compares names as it compiles, and keeps one path")]

use core::any::type_name;

/// The name of a type, or the end of one.
#[derive(Clone, Copy)]
pub(crate) struct TypeName(&'static [u8]);

impl TypeName {
    #[inline(always)]
    pub(super) fn of<T>() -> Self {
        Self(type_name::<T>().as_bytes())
    }

    /// Whether the type's path starts with `path`.
    #[inline(always)]
    pub(super) fn is_in(self, path: &str) -> bool {
        self.after(path.as_bytes()).is_some()
    }

    /// If this is the generic type `Sample` with any argument, the name from that argument on.
    ///
    /// `Sample` has the argument `()`. Taking its name from the compiler assumes nothing about how paths are spelled.
    #[inline(always)]
    pub(super) fn argument_of<Sample>(self) -> Option<Self> {
        let [opening @ .., b'(', b')', b'>'] = Self::of::<Sample>().0 else { return None };
        self.after(opening)
    }

    /// `strip_prefix`, which a build for size would call at run time.
    #[inline(always)]
    fn after(self, prefix: &[u8]) -> Option<Self> {
        let (head, rest) = self.0.split_at_checked(prefix.len())?;
        if head == prefix { Some(Self(rest)) } else { None }
    }
}
