use units::{q, units};

units! {
    base metre: Length;
    base second: Time;
    kind Rate = 1/second;

    nothing = 0 metre;
    unknown = 2 metrr;
    behind_another = nothing/secnd;
    misheld: Rate = metre;
    unheld: Missing = 1/second;
    circular = 2 circular;
    prefixed = 2 metre, prefixes metric;
}

// No use adds an error.
fn main() {
    let _ = q!(1 nothing) + q!(1 unknown) + q!(1 misheld) + q!(1 unheld) + q!(1 circular) + q!(1 kprefixed);
}
