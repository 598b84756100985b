//! The kinds that a unit type was given with a colon, as in `u!(m: Altitude)`. No text has them.

use alloc::boxed::Box;

use units_syntax::Ratio;

use super::exponents::Exponents;
use crate::model::Kind;

/// Kinds with their exponents.
pub type Kinds = Exponents<&'static Kind>;

/// Two kinds are the same if they come from one declaration.
impl PartialEq for Kind {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// The marks of a unit. Nearly every unit has none, and then this takes one word and allocates nothing.
#[derive(Clone, Default)]
pub struct Marks(Option<Box<Kinds>>);

/// What marks are sorted by, as they are in a type. The catalogue's kinds come first, in the order of their declarations,
/// which is what their small ids count. Users' follow by name, and the id only tells apart two of one name.
pub fn sort_key(kind: &'static Kind) -> (&'static str, u64) {
    let is_in_catalogue = u8::try_from(kind.id).is_ok();
    (if is_in_catalogue { "" } else { kind.name }, kind.id)
}

impl Marks {
    /// In the order of their [keys](sort_key).
    #[inline]
    pub fn all(&self) -> &[(&'static Kind, Ratio)] {
        self.0.as_deref().map_or(&[], Kinds::powers)
    }

    /// False if the exponent overflows.
    #[cold]
    pub fn multiply(&mut self, kind: &'static Kind, exponent: Ratio) -> bool {
        if exponent.is_zero() {
            return true;
        }
        let kinds = self.0.get_or_insert_default();
        let fits = kinds.add(kind, exponent, Ratio::ONE).is_ok();
        kinds.sort_by_key(sort_key);
        fits
    }
}
