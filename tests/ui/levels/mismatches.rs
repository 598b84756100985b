use units::prelude::*;

units! { level halved = 10 log V; level dBVA = 10 log VA; }

fn main() {
    let _ = q!(10 dBm) - q!(1 dBV);
    let _ = q!(10 dBm).to::<u!(dBSPL)>();
    let _ = q!(10 dBm) < q!(1 dBVA);
    let _ = q!(1 halved) - q!(1 dBV);
    let _ = q!(2 V).level::<u!(dBm)>();
    let _ = q!(2 V).power_ratio();
}
