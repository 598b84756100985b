//! Links for the board of the firmware example. The emulated Cortex-M4 has memory at the same addresses.

fn main() {
    println!("cargo::rerun-if-changed=../../examples/firmware/memory.x");
    println!("cargo::rustc-link-search={}/../../examples/firmware", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
}
