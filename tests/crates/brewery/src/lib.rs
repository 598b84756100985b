//! A user of two crates' systems, to whom the library is called `measure`.

#![no_std]
#![forbid(missing_docs, missing_debug_implementations, unreachable_pub, unused_qualifications)]
#![warn(clippy::nursery)]

use beer::prelude::*;
use measure::{q, u, units, Quantity};

#[cfg(test)]
mod tests;

units! {
    /// Four kegs.
    pallet(pallet) = 4 keg;
}

mod private {
    //! A block that is not exported, and is mostly unused.

    measure::units! {
        system MONEY;
        symbols symbols;
        prefixes many { lakh(lakh) = 100_000 }
        base coin(coin, piece): Money, prefixes si many;
        base token: Credit;
        kind Rate = coin/token;
    }
}

/// What one shift made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Shift {
    /// The bottles that were filled.
    pub filled: Quantity<Bottle, u32>,
    /// How long it took.
    pub time: Quantity<Hour, u32>,
}

/// The bottles that `stock` fills.
pub fn bottles(stock: Quantity<Pallet>) -> Quantity<Bottle> {
    (stock / beer::FILL).to()
}

/// The mean flow of readings in litres a second.
pub fn mean_flow(readings: &[f64; 2]) -> Quantity<u!(L / s)> {
    readings.iter().map(|reading| q!(*reading L/s)).sum::<Quantity<_>>() / 2.0
}

/// Every form of value, for the lints to judge.
pub fn values(length: f64, count: i32) -> (Quantity<Metre>, Quantity<Metre, i32>) {
    units! {
        symbols local;
        rod(rod) = 5.0292 m;
        unused = 2 rod;
    }
    let literals = q!(1_000_000 m) + q!(0.123456789 m) + q!(-1e3 m) + q!("2 m") + q!((1/2) m) + q!(1km);
    let names = q!(length m) + q!((length + 1.0) m) + q!(-length m) + q!({ length * 2.0 } m) + q!(length.abs() m);
    (literals + names + (2.0 * local::rod).to::<Metre>(), q!(count m) + q!(1_i32 km))
}

/// The price of `count` bottles at three coins each.
#[must_use]
pub fn price(count: Quantity<Bottle>) -> f64 {
    use private::unit_coin;
    (count * q!(3 coin/bottle)).value()
}
