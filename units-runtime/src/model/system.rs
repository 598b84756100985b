//! The units of one block, as a value.

use super::Definition;

/// The units of one [`units!`](crate::units) block, ready to be added to a run-time registry.
///
/// ```
/// use units::prelude::*;
///
/// units! {
///     system RACING;
///     lp(lap) = 440 yd;
/// }
/// assert_eq!(RACING.name(), "RACING");
/// ```
#[derive(Debug)]
pub struct System {
    pub(crate) name: &'static str,
    pub(crate) units: &'static [&'static Definition],
}

impl System {
    /// The name after `system`.
    #[inline]
    #[must_use]
    pub const fn name(&self) -> &'static str {
        self.name
    }
}

/// What `system NAME;` expands to.
#[inline]
#[must_use]
pub const fn system(name: &'static str, units: &'static [&'static Definition]) -> System {
    System { name, units }
}

/// The units of a system, in the order of their declarations.
#[inline]
#[must_use]
pub const fn definitions(system: &System) -> &'static [&'static Definition] {
    system.units
}
