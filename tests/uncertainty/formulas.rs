//! Seeded random formulas against Python's `uncertainties`. `formulas.py` wrote the table.

use units::prelude::*;
use units::uncertainty::Uncertain;

type Pure = Quantity<One, Uncertain>;

/// Applies one word of a formula through the methods of quantities.
fn on_quantities(word: &str, stack: &mut Vec<Uncertain>) -> Uncertain {
    let x = Pure::new(stack.pop().unwrap());
    let mut first = || Pure::new(stack.pop().unwrap());
    let radians = |x: Pure| Quantity::<Radian, _>::new(x.value());
    let degrees = |x: Pure| Quantity::<Degree, _>::new(x.value());
    match word {
        "+" => (first() + x).value(),
        "-" => (first() - x).value(),
        "*" => (first() * x).value(),
        "/" => (first() / x).value(),
        "hypot" => first().hypot(x.to::<Percent>()).value(),
        "atan2" => first().atan2(x.to::<Percent>()).value(),
        "powf" => first().powf(x.value()),
        "log" => first().log(x.value()),
        "neg" => (-x).value(),
        "abs" => x.abs().value(),
        "recip" => x.recip().value(),
        "cube" => x.powi::<3>().value(),
        "inverse_square" => x.powi::<-2>().value(),
        "sqrt" => x.sqrt().value(),
        "cbrt" => x.cbrt().value(),
        "power_3_5" => x.pow::<3, 5>().value(),
        "exp" => x.to::<Percent>().exp(),
        "exp2" => x.exp2(),
        "exp_m1" => x.exp_m1(),
        "ln" => x.to::<Percent>().ln(),
        "ln_1p" => x.ln_1p(),
        "log2" => x.log2(),
        "log10" => x.log10(),
        "sin" => radians(x).sin(),
        "cos" => radians(x).cos(),
        "tan" => radians(x).tan(),
        "sin_degrees" => degrees(x).sin(),
        "cos_degrees" => degrees(x).cos(),
        "tan_degrees" => degrees(x).tan(),
        "asin" => x.asin().value(),
        "acos" => x.acos().value(),
        "atan" => x.atan().value(),
        "sinh" => x.sinh(),
        "cosh" => x.cosh(),
        "tanh" => x.tanh(),
        "asinh" => x.asinh(),
        "acosh" => x.acosh(),
        "atanh" => x.atanh(),
        "feet_to_metres" => Quantity::<Foot, _>::new(x.value()).value_in::<Metre>(),
        "celsius_to_fahrenheit" => Point::<Celsius, _>::new(x.value()).value_in::<Fahrenheit>(),
        _ => panic!("unknown word {word}"),
    }
}

#[test]
fn propagation_agrees_with_python() {
    let numbers = |text: &str| text.split(' ').map(|number| number.parse().unwrap()).collect::<Vec<f64>>();
    let lines: Vec<_> = include_str!("formulas.txt").lines().filter(|line| !line.starts_with('#')).collect();
    assert_eq!(lines.len(), 300);
    for line in lines {
        let columns: Vec<_> = line.split(" | ").collect();
        let inputs: Vec<_> = numbers(columns[0]).chunks(2).map(|pair| Uncertain::new(pair[0], pair[1])).collect();
        let mut stack = Vec::new();
        for word in columns[1].split(' ') {
            let next = word.parse().map_or_else(|_| on_quantities(word, &mut stack), |it: usize| inputs[it].clone());
            stack.push(next);
        }
        let (found, expected) = (&stack[0], numbers(columns[2]));
        let errors = [
            found.nominal() / expected[0] - 1.0,
            found.uncertainty() / expected[1] - 1.0,
            found.correlation(&inputs[0]) - expected[2],
        ];
        assert!(errors.iter().all(|error| error.abs() < 1e-11), "{line}: found {found:?}, off by {errors:?}");
    }
}
