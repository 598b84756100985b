//! Links defmt's strings as on a device. Its own `defmt.x` would replace the host's linker script, so ours adds to it.
//! That takes a host whose programs are ELF files, such as Linux.

fn main() {
    println!("cargo::rerun-if-changed=strings.x");
    println!("cargo::rustc-link-arg-bins=-T{}/strings.x", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg-bins=-no-pie");
}
