use units::prelude::*;

fn main() {
    let _ = q!(1 Hz) + q!(1 Bq);
}
