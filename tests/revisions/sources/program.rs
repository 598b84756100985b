// A library whose report holds verdicts, units of results and printed text.

use std::any::type_name_of_val;

use units::Compatible;
use units::prelude::*;

units! {
    kind Radius = m;
    kind Rate = 1/s;
    kind Span = m;

    base customer_order_line: Lines;
    base customer_order_item: Items;
    base customer_order_code: Codes;

    prefixes bulk { pr = 2, gr = 144, dz = 12 }
    base egg: Eggs, prefixes bulk;
}

mod farm {
    use units::prelude::*;
    units! { gal = 4.54609 L; tick = 1 ms; base coin: Money; }
}

mod town {
    use units::prelude::*;
    units! { gal = 5 L; tick = s / 1000; base coin: Money; }
}

/// `meets` is the inherent method where the bound holds, and otherwise that of the trait.
struct Pair<U, V>(Quantity<U>, Quantity<V>);

impl<U: Compatible<V>, V> Pair<U, V> {
    fn meets(&self) -> bool {
        true
    }
}

trait Otherwise {
    fn meets(&self) -> bool {
        false
    }
}

impl<U, V> Otherwise for Pair<U, V> {}

pub fn report() -> String {
    let (radius, span, rate) = (q!(1 m: Radius) / q!(1 s), q!(1 m: Span) / q!(1 s), q!(1 m) * q!(1 1/s: Rate));
    let (farm_gallon, town_gallon) = (Quantity::<farm::unit_gal>::new(1.0), Quantity::<town::unit_gal>::new(1.0));
    let (farm_tick, town_tick) = (Quantity::<farm::unit_tick>::new(1.0), Quantity::<town::unit_tick>::new(1.0));
    let (farm_coin, town_coin) = (Quantity::<farm::unit_coin>::new(1.0), Quantity::<town::unit_coin>::new(1.0));
    let lines = [
        format!("Radius with Rate meets Span: {}", Pair(radius + rate, span).meets()),
        format!("Rate with Span meets Radius: {}", Pair(span + rate, radius).meets()),
        q!(1 customer_order_line*customer_order_item*customer_order_code).to_string(),
        q!(1 pregg*gregg*dzegg).to_string(),
        (farm_gallon / q!(1 gal)).to_string(),
        // Which of two users' units with one symbol comes first is not promised, but it must never change.
        (farm_gallon / town_gallon).to_string(),
        (farm_gallon + town_gallon).to_string(),
        type_name_of_val(&(farm_tick + town_tick)).to_owned(),
        (farm_coin / town_coin).to_string(),
    ];
    lines.join("\n") + "\n"
}
