use units::prelude::*;

fn main() {
    let _ = q!(1 degC) + q!(1 m);
    let _ = q!(1 degC) - q!(1 s);
    let _ = q!(1 degC) - q!(1 kg).as_point();
    let _ = q!(1 degC) < q!(1 A).as_point();
    let _ = q!(1 degC).to::<Mole>();
    let _ = q!(1 degC).absolute::<Candela>();
}
