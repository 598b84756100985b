//! The order of factors, and units that share a symbol.

use units::prelude::*;

use crate::support::{assert_prints, assert_same_type};

#[test]
fn factors_stand_in_the_order_of_their_whole_symbols() {
    units! {
        base customer_order_line: Lines;
        base customer_order: Orders;
        base customer_ord: Ords;
        base customer_order_item: Items;
        base cust: Customers;
        short_ton_mile = short_ton*mi;
        short_to = m;
    }
    assert_prints! {
        q!(1 customer_order_line*customer_ord*customer_order_item*cust*customer_order)
            => "1 cust customer_ord customer_order customer_order_item customer_order_line",
        q!(1 short_tonf*short_ton_mile*short_to*short_ton) => "1 short_to short_ton short_ton_mile short_tonf",
    }
}

#[test]
fn a_symbol_may_be_very_long() {
    units! {
        a_symbol_that_goes_on_and_on_for_a_hundred_bytes_and_differs_from_its_neighbour_only_at_the_end_b(second_long) = m;
        a_symbol_that_goes_on_and_on_for_a_hundred_bytes_and_differs_from_its_neighbour_only_at_the_end_a(first_long) = s;
    }
    assert_same_type!(q!(1 second_long*first_long), Quantity::<(FirstLong, SecondLong)>::new(1.0));
}

#[test]
fn own_prefixes_follow_the_standard_ones_in_the_order_of_their_symbols() {
    units! {
        prefixes bulk { sc = 20, gr = 144, dz = 12, d = 13 }
        base egg: Eggs, prefixes bulk si(k, m);
    }
    assert_prints!(q!(1 scegg*dzegg*kegg*gregg*egg*degg*megg) => "1 egg megg kegg degg dzegg gregg scegg");
}

#[test]
fn sixteen_symbols_with_one_from_outside_stay_within_the_recursion_limit() {
    units! { zz = 3*7*11*13*17*1000003 s; }
    let wide = q!(1 A*B*C*F*H*J*K*L*N*S*T*V*W*g*m*zz);
    assert_prints!(wide / wide => "1", (wide + wide) / q!(1 A*B*C*F*H*J*K*L*N*S*T*V*W*g*m) => "2 zz");
}

mod farm {
    use units::prelude::*;

    units! { gal = 4.54609 L; m = 2 ft; }
}

#[test]
fn the_second_unit_of_one_symbol_is_numbered() {
    let (gallon, pace) = (Quantity::<farm::unit_gal>::new(1.0), Quantity::<farm::unit_m>::new(1.0));
    assert_prints! {
        gallon / q!(1 gal) => "1 gal#2/gal",
        gallon * gallon * q!(1 gal/s) => "1 gal gal#2²/s",
        q!(1 km*mm) / pace => "1 mm km/m#2",
        gallon * pace => "1 gal m",
    }
}

#[cfg(feature = "dynamic")]
#[test]
fn two_units_of_one_symbol_never_read_back_as_another_value() {
    use units::dynamic::DynQuantity;

    let ratio = Quantity::<farm::unit_gal>::new(1.0) / q!(1 gal);
    let text = ratio.to_string();
    assert_eq!(DynQuantity::from(ratio).to_string(), text);
    assert!(text.parse::<Quantity<One>>().is_err() && text.parse::<DynQuantity>().is_err());
}

#[test]
fn a_pressure_times_the_gram_does_not_look_like_a_gauge_pressure() {
    assert_prints!(q!(2 bar*g) => "2 bar·g", q!(2 Pa*kg) => "2 Pa kg", q!(2 bar*g/s) => "2 bar g/s");
    assert_eq!(format!("{:#}", q!(2 hPa*g)), "2 hPa*g");
}
