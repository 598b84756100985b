use units::prelude::*;

fn main() {
    let _ = q!(1 kHz) + q!(1 1/s) + q!(1 Bq);
    let _ = q!(1 Bq) * (q!(1 m) / q!(1 m)) + q!(1 Hz);
    let _ = q!(1 uSv/h) + q!(1 mGy/h);
    let _ = q!(1 W) * q!(1 s) + q!(1 VA) * q!(1 s);
    let _ = (q!(1 J) / q!(1 s) + q!(1 N*m/s)).to::<u!(Nm/s)>();
}
