use units::{Level, prelude::*};

fn main() {
    let _ = q!(-174 dBm/Hz);
    let _ = Quantity::<u!(dBm)>::new(3.0);
    let _ = Level::<u!(dB)>::new(3.0);
}
