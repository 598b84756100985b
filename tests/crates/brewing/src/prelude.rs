//! The declarations. Their symbols come into scope by a glob, which clippy allows from a module of this name.

pub use test_mechanics::prelude::*;

units::units! {
    system BREWING;
    symbols symbols;

    /// Counts in trade.
    prefixes bulk {
        /// Twelve.
        dz(dozen) = 12,
        gr(gross) = 144,
    }
    base bottle(bottle): Bottles, prefixes bulk;

    L(litre, liter) = dm3, prefixes si(m, h);
    keg(keg) = 50 L;
    kind Throughput = L/s;
    kind Stirring: Rotation;
    level dBk = 10 log kW;
    kegph: Throughput = keg/h;
    bpm(bubble_rate): Frequency = 1/(60 s);
    degRe(reaumur) "°Ré" = 5/4 K, zero 0 degC;
}
