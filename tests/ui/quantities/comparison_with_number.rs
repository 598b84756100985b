//! rustc's own error for the first line advises the second, whose error names the fix.

use units::prelude::*;

fn main() {
    let _ = q!(3 m) > 0.0;
    let _ = q!(3 m) > 0.0.into();
}
