//! The prelude, `symbols` and the released modules of the catalogue keep exactly the names that they were released with.
//!
//! A lost name breaks the programs that use it. A new name is no safer, because a glob import inside a function silently
//! shadows a user's own unit of that name. So a new unit goes into a new module, and these lists never change.
//!
//! The compiler does the checking. Each file imports one module twice, by a list of names and by a glob:
//!
//! - If a name is lost, the list does not compile.
//! - An import by name shadows a glob, so the glob is unused as long as the list is complete. If a name is added, the
//!   glob exports it, and the `#[expect(unused_imports)]` on the glob becomes an error.

#![deny(unfulfilled_lint_expectations)]
#![allow(deprecated, reason = "a deprecated name stays")]
#![allow(uncommon_codepoints, confusable_idents, reason = "`symbols` has both the micro sign and the Greek mu")]

pub mod astro;
pub mod cgs;
pub mod iec;
pub mod imperial;
pub mod other;
pub mod prelude;
pub mod si;
pub mod symbols;
pub mod us;

/// Shows that the compiler still tells a complete list from one that lacks a name.
pub mod control {
    #[deny(unused_imports)]
    pub use units::astro::*;

    pub use units::astro::Jansky;
}

/// The prelude also imports a trait as `_`, which no list can shadow. So `prelude.rs` checks the two globs that the prelude
/// is made of, and this checks that it has nothing else.
#[test]
fn the_prelude_imports_only_what_it_was_released_with() {
    assert_eq!(
        statements_of_prelude(include_str!("../../units-runtime/src/lib.rs")),
        [
            "pub use crate::catalogue::all::*;",
            "pub use crate::prefixes::*;",
            "pub use crate::{IntoQuantity, IntoValue as _, One, Point, Pow, PrefixRange, Quantity, Scalar, Unit, q, u, units};",
        ]
    );
    assert_eq!(
        statements_of_prelude(include_str!("../../src/lib.rs")),
        [
            "pub use units_runtime::prelude::*;",
            "pub use crate::{IntoQuantity, One, Point, Pow, PrefixRange, Quantity, Scalar, Unit, q, u, units};",
        ]
    );
}

fn statements_of_prelude(source: &str) -> Vec<&str> {
    let from_start = source.lines().skip_while(|line| *line != "pub mod prelude {").skip(1);
    let body = from_start.take_while(|line| *line != "}").map(str::trim);
    body.filter(|line| !line.is_empty() && !line.starts_with("//") && !line.starts_with("#[")).collect()
}
