//! The kinds that a unit type was given with a colon, as in `u!(m: Altitude)`. No text has them.

use alloc::boxed::Box;
use alloc::vec::Vec;

use units_syntax::Ratio;

use crate::model::Kind;

pub type Mark = (&'static Kind, Ratio);

/// Powers of kinds in the order of their ids, with no kind twice and no exponent of zero. Nearly every unit has none,
/// and then this allocates nothing.
#[derive(Clone, Default)]
pub struct Marks(Option<Box<[Mark]>>);

impl Marks {
    #[inline]
    pub fn all(&self) -> &[Mark] {
        self.0.as_deref().unwrap_or_default()
    }

    /// False if the exponent overflows.
    #[cold]
    pub fn multiply(&mut self, kind: &'static Kind, exponent: Ratio) -> bool {
        let mut marks: Vec<Mark> = self.all().into();
        let place = marks.binary_search_by_key(&kind.id, |(kind, _)| kind.id);
        let Some(sum) = place.map_or(Ratio::ZERO, |place| marks.remove(place).1).checked_add(exponent) else {
            return false;
        };
        if !sum.is_zero() {
            marks.insert(place.unwrap_or_else(|place| place), (kind, sum));
        }
        self.0 = (!marks.is_empty()).then(|| marks.into());
        true
    }
}
