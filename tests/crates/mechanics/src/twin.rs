//! The same text as the `twin.rs` of the next crate.

units::units! { base m(metre): Length; }
