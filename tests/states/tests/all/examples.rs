//! The examples print what `examples.py` works out with numpy, in SI units and by the textbook's formulas.

use std::process::Command;

fn numbers(text: &str) -> Vec<&str> {
    text.split([' ', '\n', ',', '°']).filter(|word| word.contains('.') && word.parse::<f64>().is_ok()).collect()
}

/// Each printed number must be the expected one, rounded to the places that are printed.
fn assert_agrees(program: &str, expected: &str) -> String {
    let output = Command::new(program).output().unwrap();
    assert!(output.status.success());
    let output = String::from_utf8(output.stdout).unwrap();
    let (found, expected) = (numbers(&output), numbers(expected));
    assert_eq!(found.len(), expected.len(), "{output}");
    for (found, expected) in found.iter().zip(expected) {
        let places = found.split_once('.').unwrap().1.len();
        assert_eq!(*found, format!("{:.places$}", expected.parse::<f64>().unwrap()), "{output}");
    }
    output
}

#[test]
fn the_vehicle_is_tracked_and_the_false_echo_rejected() {
    let output = assert_agrees(env!("CARGO_BIN_EXE_vehicle_tracking"), include_str!("vehicle_tracking.txt"));
    let rejected: Vec<usize> =
        output.lines().enumerate().filter(|(_, line)| line.ends_with("rejected")).map(|(scan, _)| scan).collect();
    assert_eq!(rejected, [5]);
}

#[test]
fn the_pendulum_swings_and_the_satellite_orbits() {
    assert_agrees(env!("CARGO_BIN_EXE_runge_kutta"), include_str!("runge_kutta.txt"));
}
