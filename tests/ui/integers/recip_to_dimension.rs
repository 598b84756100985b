use units::prelude::*;

fn main() {
    let _ = q!(4_i32 ms).recip_to::<Second>();
}
