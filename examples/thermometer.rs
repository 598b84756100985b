//! A thermostat on integers alone: from the counts of a 12-bit converter to a temperature and a decision.
//!
//! The converter and the sensor are declared as units, so every factor is exact and each step rounds once.

use units::prelude::*;

units! {
    /// One step of a 12-bit converter with a reference of 3.3 V.
    lsb(adc_step) = 3.3 V / 4096;
    /// The same step as a temperature. The sensor gives 10 mV per kelvin, and 0 V at -50 °C.
    tick(sensor_tick) = lsb / (10 mV/K), zero -50 degC;
}

const HEAT_BELOW: Point<Celsius, i32> = q!(19_i32 degC);
const ALARM_ABOVE: Point<Fahrenheit, i32> = q!(104_i32 degF);

fn main() {
    let bursts: [[u16; 4]; 5] =
        [[497, 499, 495, 497], [845, 851, 848, 848], [931, 929, 933, 931], [1130, 1128, 1131, 1131], [4095; 4]];

    println!("{:>9} {:>8} {:>10} {:>7} {:>7}  action", "reading", "input", "sensor", "display", "logged");
    for burst in bursts {
        let reading = Quantity::mean(burst.map(|count| q!(count lsb))).expect("a burst has four samples");
        let input = reading.to_rounded::<u!(mV)>();

        // Counts have no sign, and temperatures do.
        let temperature = Point::<SensorTick, i32>::new(reading.value_in::<AdcStep>().into());
        let precise = temperature.to_rounded::<u!(mdegC)>();
        let display = temperature.to_rounded::<Fahrenheit>();

        // The log has one byte for a temperature, which an open circuit overflows.
        let logged = temperature.to_rounded::<Celsius>().try_cast::<i8>();
        // Comparisons are exact across scales, with no conversion to write.
        let action = match logged {
            None => "check the sensor",
            Some(_) if temperature > ALARM_ABOVE => "sound the alarm",
            Some(_) if temperature < HEAT_BELOW => "heat",
            Some(_) => "idle",
        };
        let logged = logged.map_or("-".to_owned(), |logged| logged.to_string());
        println!("{reading:>9} {input:>8} {precise:>10} {display:>7} {logged:>7}  {action}");
    }
}
