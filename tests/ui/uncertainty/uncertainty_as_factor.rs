use units::prelude::*;

fn main() {
    let _ = q!(1.23(4) m);
}
