//! Prefixes never stack.

use units::symbols::{kilo, km};

fn main() {
    let _ = kilo(km);
}
