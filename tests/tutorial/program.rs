use units::quantities::{Energy, Length, Power};
use units::{calc, prelude::*};

units! {
    base EUR(euro): Money;
    cent = 1/100 EUR;
}

const SOCKET: Power = calc!(q!(230 V) * q!(16 A));
const EFFICIENCY: Quantity<Percent> = q!(90 %);
const PRICE: Quantity<u!(cent/kWh)> = q!(30 cent/kWh);

/// The energy to draw for a trip. A cold battery is warmed first.
fn energy_for(trip: Length, outside: Point<Celsius>) -> Energy {
    let driving = trip * q!(15 kWh/100 km);
    let warming = q!(360 kJ/K) * (q!(20 degC) - outside).max(q!(0 K));
    ((driving + warming) / EFFICIENCY).to()
}

fn plan(trip: &str, outside: &str) -> Result<String, units::dynamic::Error> {
    let energy = energy_for(trip.parse()?, outside.parse()?);
    let time = (energy / SOCKET).in_parts::<(Hour, Minute)>();
    let cost = (energy * PRICE).to::<Euro>();
    Ok(format!("{:.1} in {time:.0}, for {cost:.2}", energy.to::<u!(kWh)>()))
}

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    match &arguments[..] {
        [_, trip, outside] => println!("{}", plan(trip, outside).unwrap_or_else(|error| error.to_string())),
        _ => println!("usage: charge DISTANCE TEMPERATURE"),
    }
}
