use units::prelude::*;

fn tune(_: impl IntoQuantity<Hertz>) {}

fn main() {
    let _ = q!(1 Bq) - q!(1 Hz);
    let _ = q!(1 kHz) % q!(1 Bq);
    let _ = q!(1 kHz) < q!(1 MBq);
    let _ = q!(1 MHz) == q!(1 Bq);
    let _ = &q!(1 GHz) + &q!(1 Bq);
    let _ = q!(1 Hz).to::<u!(kBq)>();
    let _ = q!(1 Hz).value_in::<u!(mBq)>();
    let mut rate = q!(1 mHz);
    rate += q!(1 Bq);
    rate -= q!(1 kBq);
    tune(q!(1 GBq));
}
