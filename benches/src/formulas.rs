//! The same physics written for `units` and for uom, with each operand in a unit drawn at random.

use std::fmt::Write;

struct Measure {
    letter: char,
    uom_type: &'static str,
    uom_module: &'static str,
    /// Each unit for `units`, and for uom.
    units: &'static [(&'static str, &'static str)],
}

const fn measure(
    letter: char,
    uom_type: &'static str,
    uom_module: &'static str,
    units: &'static [(&'static str, &'static str)],
) -> Measure {
    Measure { letter, uom_type, uom_module, units }
}

const MEASURES: [Measure; 14] = [
    measure('l', "Length", "length", &[("m", "meter"), ("km", "kilometer"), ("mm", "millimeter"), ("ft", "foot")]),
    measure('t', "Time", "time", &[("s", "second"), ("ms", "millisecond"), ("min", "minute"), ("h", "hour")]),
    measure('m', "Mass", "mass", &[("kg", "kilogram"), ("g", "gram"), ("lb", "pound")]),
    measure('v', "Velocity", "velocity", &[("m/s", "meter_per_second"), ("km/h", "kilometer_per_hour")]),
    measure(
        'a',
        "Acceleration",
        "acceleration",
        &[("m/s2", "meter_per_second_squared"), ("ft/s2", "foot_per_second_squared")],
    ),
    measure('F', "Force", "force", &[("N", "newton"), ("kN", "kilonewton"), ("lbf", "pound_force")]),
    measure('E', "Energy", "energy", &[("J", "joule"), ("kJ", "kilojoule"), ("kWh", "kilowatt_hour")]),
    measure('P', "Power", "power", &[("W", "watt"), ("kW", "kilowatt"), ("mW", "milliwatt")]),
    measure('p', "Pressure", "pressure", &[("Pa", "pascal"), ("kPa", "kilopascal"), ("bar", "bar")]),
    measure('A', "Area", "area", &[("m2", "square_meter"), ("cm2", "square_centimeter")]),
    measure('V', "Volume", "volume", &[("m3", "cubic_meter"), ("L", "liter")]),
    measure(
        'd',
        "MassDensity",
        "mass_density",
        &[("kg/m3", "kilogram_per_cubic_meter"), ("g/cm3", "gram_per_cubic_centimeter")],
    ),
    measure('U', "ElectricPotential", "electric_potential", &[("V", "volt"), ("mV", "millivolt"), ("kV", "kilovolt")]),
    measure('I', "ElectricCurrent", "electric_current", &[("A", "ampere"), ("mA", "milliampere")]),
];

/// Each result, and a formula of eight operands for it. They have from none to three sums.
const FORMULAS: [(char, &str); 10] = [
    ('E', "m * v * v + m * a * l + F * l"),
    ('p', "p + d * a * l + d * v * v - p"),
    ('P', "d * A * v * v * v + F * l / t"),
    ('P', "(U * I * t + p * V) / t * l / l"),
    ('l', "l + v * t + a * t * t - l"),
    ('F', "p * A * V * d / m * t * v / l"),
    ('v', "(F * t + m * v) / (m + d * A * l)"),
    ('t', "E * l * A * d / (U * I * m) + t"),
    ('I', "m * a * l * P * t / (E * U * t)"),
    ('a', "(F - d * v * v * A) / (m + d * V)"),
];

/// Two programs of `count` functions: for `units`, and for uom.
pub fn sources(count: usize) -> [String; 2] {
    let mut random = fastrand::Rng::with_seed(1);
    let mut draw = |letter: char| {
        let measure = MEASURES.iter().find(|measure| measure.letter == letter)?;
        let (ours, theirs) = measure.units[random.usize(..measure.units.len())];
        Some((ours, measure.uom_type, format!("{}::{theirs}", measure.uom_module)))
    };
    let [mut ours, mut theirs] = [start("units::prelude::*"), start("uom::si::{f64::*, *}")];
    for (index, (result, formula)) in FORMULAS.iter().cycle().take(count).enumerate() {
        let (mut our_body, mut their_body) = (String::new(), String::new());
        for (place, character) in formula.chars().enumerate() {
            if let Some((unit, uom_type, uom_unit)) = draw(character) {
                let _ = write!(our_body, "q!({place}.5 {unit})");
                let _ = write!(their_body, "{uom_type}::new::<{uom_unit}>({place}.5)");
            } else {
                our_body.push(character);
                their_body.push(character);
            }
        }
        let (unit, _, uom_unit) = draw(*result).expect("each result is one of the measures");
        let _ = writeln!(ours, "fn f{index}() -> f64 {{ ({our_body}).value_in::<u!({unit})>() }}");
        let _ = writeln!(theirs, "fn f{index}() -> f64 {{ ({their_body}).get::<{uom_unit}>() }}");
    }
    [ours, theirs]
}

/// As [`sources`], but as ported code is written: each operand is a parameter, and each type has a name such as `Length`.
pub fn named_sources(count: usize) -> [String; 2] {
    let name = |letter: char| MEASURES.iter().find(|measure| measure.letter == letter).map(|measure| measure.uom_type);
    let [mut ours, mut theirs] = [start("units::quantities::*"), start("uom::si::f64::*")];
    for (index, (result, formula)) in FORMULAS.iter().cycle().take(count).enumerate() {
        let (mut parameters, mut body) = (String::new(), String::new());
        for (place, character) in formula.chars().enumerate() {
            if let Some(name) = name(character) {
                let _ = write!(parameters, "x{place}: {name}, ");
                let _ = write!(body, "x{place}");
            } else {
                body.push(character);
            }
        }
        let result = name(*result).expect("each result is one of the measures");
        let _ = writeln!(ours, "fn f{index}({parameters}) -> {result} {{ ({body}).to() }}");
        let _ = writeln!(theirs, "fn f{index}({parameters}) -> {result} {{ {body} }}");
    }
    [ours, theirs]
}

fn start(imports: &str) -> String {
    format!("#![allow(dead_code)]\nuse {imports};\nfn main() {{}}\n")
}
