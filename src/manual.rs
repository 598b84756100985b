//! Compiles and runs the code of the manual. The pages that need other crates are in `tests/integrations`.

#[doc = include_str!("../README.md")]
mod readme {}
#[doc = include_str!("../docs/quantities.md")]
mod quantities {}
#[doc = include_str!("../docs/declaring.md")]
mod declaring {}
#[doc = include_str!("../docs/kinds.md")]
mod kinds {}
#[doc = include_str!("../docs/points.md")]
mod points {}
#[doc = include_str!("../docs/integers.md")]
mod integers {}
#[doc = include_str!("../docs/functions.md")]
mod functions {}
#[doc = include_str!("../docs/printing.md")]
mod printing {}
#[doc = include_str!("../docs/generic-code.md")]
mod generic_code {}
#[doc = include_str!("../docs/errors.md")]
mod errors {}
