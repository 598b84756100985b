//! Declarations as constant data. `units!` writes it, and it mirrors the type-level lists, so that factors, printing
//! and the run-time registry all read what the type checker read.

mod declarations;
mod powers;
mod system;

pub use self::declarations::{Definition, Dimension, Kind, Prefix, Prefixes, Zero, are_same_bytes};
pub use self::powers::{Base, Link, Powers};
pub use self::system::{System, definitions, system};
