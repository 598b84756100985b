use units::prelude::*;

fn main() {
    let _ = q!(1 m) == q!(1 s);
    let _ = q!(1 m) != q!(1 kg);
    let _ = q!(1 m) < q!(1 A);
    let _ = q!(1 m) <= q!(1 K);
    let _ = q!(1 m) > q!(1 mol);
    let _ = q!(1 m) >= q!(1 cd);
}
