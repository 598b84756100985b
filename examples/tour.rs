//! A tour of `units`: everyday formulas, what else the built-in units do, and a system declared from nothing.

fn main() {
    everyday::show();
    built_in::show();
    own_system::show();
}

mod everyday {
    use units::quantities::{Energy, Power, Time};
    use units::{calc, prelude::*};

    const SOCKET: Power = calc!(q!(230 V) * q!(10 A));

    /// With `energy * power`, this would not compile.
    fn charging_time(energy: Energy, power: Power) -> Time {
        (energy / power).to()
    }

    pub fn show() {
        println!("Calculate, convert and print:");
        println!("  A marathon of 26.2 mi is {:.1}", q!(26.2 mi).to::<u!(km)>());
        println!("  5 V across 10 kΩ drives {}", (q!(5 V) / q!(10 kohm)).simplified());
        let time = charging_time(q!(12 kWh).to(), SOCKET);
        println!("  {} charges 12 kWh in {:.0}", SOCKET.simplified(), time.in_parts::<(Hour, Minute)>());
    }
}

mod built_in {
    use units::constants::SPEED_OF_LIGHT;
    use units::prelude::*;

    units! {
        fur(furlong) = 220 yd;
        ftn(fortnight) = 14 d;
    }

    /// Takes a speed in any unit.
    fn kinetic_energy(mass: Quantity<u!(kg)>, speed: impl IntoQuantity<u!(m / s)>) -> Quantity<Joule> {
        let speed = speed.into_quantity();
        (0.5 * mass * speed * speed).to()
    }

    pub fn show() {
        println!("\nThe built-in system:");
        println!("  A car at 60 mph has {:.1}", kinetic_energy(q!(1500 kg), q!(60 mph)).prefixed());
        println!("  Factors are exact: 1 lb is {}", q!(1 lb).to::<u!(kg)>());
        println!("  Integers stay exact: 1 kg + 1 g = {}", q!(1_i32 kg) + q!(1_i32 g));
        println!("  Temperatures are points: 20 °C is {}", q!(20 degC).to::<Fahrenheit>());
        println!("  and differ by quantities: 20 °C − 5 °C = {}", q!(20 degC) - q!(5 degC));
        println!("  Exponents are rational: {}", q!(4 nV) / q!(100 Hz).sqrt());
        println!("  Your units join it: light does {:.3e}", SPEED_OF_LIGHT.to::<u!(fur / ftn)>());

        #[cfg(feature = "dynamic")]
        for text in ["60 miles per hour", "42.5 km/h", "3 kg"] {
            match text.parse::<Quantity<u!(m / s)>>() {
                Ok(speed) => println!("  The text {text:?} is {speed:.2}"),
                Err(error) => println!("  The text {text:?} is no speed: {error}"),
            }
        }
    }
}

/// Nothing here comes from the catalogue: the module imports only the macros.
mod own_system {
    use units::{q, u, units};

    units! {
        base m(metre, meter): Length, prefixes si;
        base g(gram): Mass, prefixes si, coherent kg;
        base s(second): Time, prefixes si;

        N(newton) = kg*m/s2;
        J(joule) = N*m;
        W(watt) = J/s, prefixes si;

        kind Frequency = 1/s;
        kind Activity = 1/s;
        Hz(hertz): Frequency = 1/s, prefixes si;
        Bq(becquerel): Activity = 1/s;
    }

    pub fn show() {
        println!("\nA system of one's own, and one power in four of its units:");
        let power = q!(42 kg*m2/s3);
        println!("  {}", power.to::<Watt>());
        println!("  {}", power.to::<u!(J / s)>());
        println!("  {}", power.to::<u!(N * m / s)>());
        println!("  {power}");

        // `q!(1 kHz) + q!(1 Bq)` does not compile: a frequency is not an activity.
        println!("Kinds survive sums: 1 kHz + 5 1/s = {}", q!(1 kHz) + q!(5 1/s));
    }
}
