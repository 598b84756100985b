use units::prelude::*;

units! {
    kind Width = m;
    kind Radius: Width = m;
    kind Hen: Egg;
    kind Egg: Hen;
    kind Gap: Width
    kind Slit: Gap;
    fur(furlong) = 220 yd;
    kind Race: Furlong;
}

units! { kind Depth: Metre; }

fn main() {}
