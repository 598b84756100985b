use units::prelude::*;

#[derive(Clone, Debug, PartialEq)]
struct Reading {
    flow: Quantity<u!(kg/)>,
}

fn convert(flow: Quantity<u!()>) -> Quantity<u!(kg/s)> {
    flow.to()
}

// No use adds an error.
fn main() {
    let _ = convert(q!(1 kg/s));
    let _ = Reading { flow: q!(1 kg/s) };
}
