use units::prelude::*;

fn main() {
    let time = q!(1 s) + q!(1 m);
    let _: Quantity<Second> = time;
    let _ = (q!(1 Hz) + q!(1 Bq)).to::<u!(kHz)>();
}
