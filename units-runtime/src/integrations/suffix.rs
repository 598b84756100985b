//! What follows the number of a printed quantity.

use core::fmt::{self, Display, Formatter};

use crate::definition::Powers;
use crate::text::{Notation, Reading, write_typed};

/// A unit with the space before it, if it takes one. It is empty for a pure number.
#[derive(Clone, Copy)]
pub(super) struct Suffix {
    pub(super) unit: Powers,
    pub(super) reading: Reading,
}

impl Display for Suffix {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_typed(f, &|_| Ok(()), self.unit, self.reading, Notation::of(f))
    }
}
