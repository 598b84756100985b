//! The same text as the `twin.rs` of the crate before.

units::units! { base m(metre): Length; }
