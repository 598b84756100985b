//! The build for microcontrollers, where flash is scarcer than time.
//!
//! Every target without an operating system gets it. `RUSTFLAGS="--cfg units_saves_flash"` turns it on for any other, so
//! that the tests can run it on a host.

use super::outline::Outline;

/// Whether this build leaves out the tables and shortcuts that only make reading faster. No result depends on it.
pub const SAVES_FLASH: bool = cfg!(any(target_os = "none", units_saves_flash));

/// The outline that an entry stores. It takes no room where the build [saves flash](SAVES_FLASH), and the outline is then
/// worked out each time that it is needed.
#[derive(Clone)]
pub struct StoredOutline {
    #[cfg(not(any(target_os = "none", units_saves_flash)))]
    outline: Option<Outline>,
}

#[cfg(not(any(target_os = "none", units_saves_flash)))]
impl StoredOutline {
    pub const fn new(outline: Option<Outline>) -> Self {
        Self { outline }
    }

    #[inline]
    pub fn get(&self) -> Option<&Outline> {
        self.outline.as_ref()
    }
}

#[cfg(any(target_os = "none", units_saves_flash))]
impl StoredOutline {
    pub const fn new(_: Option<Outline>) -> Self {
        Self {}
    }

    #[expect(clippy::unused_self, reason = "both builds have the same methods")]
    pub fn get(&self) -> Option<&Outline> {
        None
    }
}
