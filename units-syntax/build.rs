//! Tells the crate whether it is built without optimisation, which no built-in `cfg` says.
//!
//! The integer plans must be inlined for the optimiser to fold them. Without an optimiser, inlining would only copy
//! every branch, at about 8 KB of code for each conversion and as much stack. `debug_assertions` is no guide, since games
//! and simulations are debugged at `opt-level = 1`.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(unoptimised)");
    if std::env::var("OPT_LEVEL").is_ok_and(|level| level == "0") {
        println!("cargo::rustc-cfg=unoptimised");
    }
}
