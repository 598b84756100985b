use units::parse_in;

fn main() {
    let _ = parse_in!("3 V");
    let _ = parse_in!("3 V", V);
    let _ = parse_in!("3 V", (V, mV));
    let _ = parse_in!("3 V", []);
    let _ = parse_in!("3 V", [V,, mV]);
    let _ = parse_in!("3 V", [V/]);
}
