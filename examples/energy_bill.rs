//! Is a heat pump cheaper than a gas boiler? Money is a dimension of our own, and mixes with the built-in units.

use units::prelude::*;

units! {
    /// The euro.
    base EUR(euro) "€": Money, prefixes si(k);
    /// The cent.
    ct(cent) = 1/100 EUR;
    /// A cubic metre of gas, as the energy that the supplier bills for it.
    m3_gas(gas_cubic_metre) = 10.55 kWh;
}

/// What it costs to deliver `heat`, with energy at any price in any unit.
fn cost(
    heat: Quantity<u!(kWh)>,
    efficiency: Quantity<Percent>,
    price: impl IntoQuantity<u!(ct / kWh)>,
) -> Quantity<Euro> {
    (heat / efficiency * price.into_quantity()).to()
}

fn main() {
    let fabric = q!(310 m2) * q!(0.45 W/(m2*K));
    let draughts = q!(150 m3/h) * q!(1.2 kg/m3) * q!(1.005 kJ/(kg*K));
    let loss: Quantity<u!(W / K)> = (fabric + draughts).to();

    let months = [9.5, 5.0, 2.0, 0.5, 1.5, 5.0, 9.0].map(|mean| q!(mean degC));
    let outdoors = Point::mean(months).expect("the season has months");
    let indoors = q!(68 degF);
    let heat = (loss * (indoors - outdoors) * q!(212 d)).to::<u!(kWh)>();
    println!("The house loses {loss:.0}. At {outdoors:.1} outside, a season takes {:.1}.\n", heat.prefixed());

    let boiler = cost(heat, q!(90 %), q!(1.25 EUR/m3_gas)) + q!(45 ct/d) * q!(1 yr);
    let boiler = boiler.to::<Euro>();
    let heat_pump = cost(heat, q!(380 %), q!(280 EUR/MWh));
    println!("Gas boiler: {boiler:>10.2}, with its standing charge");
    println!("Heat pump:  {heat_pump:>10.2}");

    let (outlay, saving) = (q!(9 kEUR), (boiler - heat_pump) / q!(1 yr));
    println!("\nSaving {saving:.0}, an outlay of {outlay} pays back in {:.1}.", (outlay / saving).to::<u!(yr)>());
}
