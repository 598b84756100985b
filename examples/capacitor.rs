//! A capacitor discharges through a resistor. Each value prints with the prefix that suits it.

use units::prelude::*;

fn main() {
    let (supply, resistance, capacitance) = (q!(5 V), q!(4.7 kohm), q!(0.47 uF));
    let time_constant: Quantity<Second> = (resistance * capacitance).to();
    println!("{} through {}: τ = {:.3}\n", capacitance.prefixed(), resistance.prefixed(), time_constant.prefixed());

    println!("{:>6} {:>12} {:>12} {:>12}", "time", "voltage", "current", "energy");
    for step in 0..=10 {
        let time = f64::from(step) * q!(5 ms);
        // Milliseconds over seconds is a pure number, and `exp` applies its scale.
        let voltage = supply * (-time / time_constant).exp();
        let current: Quantity<Ampere> = (voltage / resistance).to();
        let energy: Quantity<Joule> = (0.5 * capacitance * voltage.powi::<2>()).to();
        println!("{time:>6} {:>12.3} {:>12.3} {:>12.3}", voltage.prefixed(), current.prefixed(), energy.prefixed());
    }

    let logic_low = q!(800 mV);
    let wait = time_constant * (supply / logic_low).ln();
    println!("\nThe voltage falls to {logic_low} after {:.2}.", wait.prefixed());
}
