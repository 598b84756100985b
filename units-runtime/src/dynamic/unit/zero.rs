//! Where the scale of an entry starts.

use units_syntax::exact::ShortOffset;

use super::outline::{Outline, short_zero};
use super::power_list::PowerList;
use crate::model;

/// The zero of a scale: a distance from the zero of a declared one, or from absolute zero.
#[derive(Clone)]
pub struct Zero {
    pub is_negative: bool,
    /// In the coherent unit.
    pub distance: PowerList,
    /// `None` is absolute zero.
    pub from: Option<&'static model::Zero>,
}

impl Zero {
    pub const fn declared(zero: &model::Zero) -> Self {
        Self { is_negative: zero.negative, distance: PowerList::Static(zero.distance), from: zero.from }
    }

    /// The whole way from absolute zero, if it fits machine words.
    pub fn to_short(&self) -> Option<ShortOffset> {
        let mut distance = Outline::ONE;
        if !self.distance.multiply_outline(&mut distance) {
            return None;
        }
        short_zero(self.from)?.plus(self.is_negative, &distance.size())
    }
}
