//! Independent sources together.

use units::Level;
use units::prelude::*;

#[test]
fn sums_and_means_agree_with_long_decimals() {
    let numbers = |text: &str| text.split(' ').map(|number| number.parse().unwrap()).collect::<Vec<f64>>();
    let lines: Vec<_> = include_str!("power_sums.txt").lines().filter(|line| !line.starts_with('#')).collect();
    assert_eq!(lines.len(), 150);
    for line in lines {
        let (levels, expected) = line.split_once(" | ").unwrap();
        let (levels, expected) = (numbers(levels), numbers(expected));
        let sounds: Vec<_> = levels.iter().map(|&level| q!(level dBSPL)).collect();
        let powers = || levels.iter().map(|&level| q!(level dBm));
        for (found, expected) in [
            (Level::power_sum(&sounds).value(), expected[0]),
            (Level::power_sum(powers()).value(), expected[0]),
            (Level::power_mean(&sounds).unwrap().value(), expected[1]),
            (Level::power_mean(powers()).unwrap().value(), expected[1]),
        ] {
            assert!((found - expected).abs() <= 1e-15 * expected.abs().max(10.0), "{line}: found {found}");
        }
    }
}

#[test]
fn round_cases_are_exact() {
    assert_eq!(Level::power_sum([q!(60 dBSPL); 10]), q!(70 dBSPL));
    assert_eq!(Level::power_sum([q!(-71.3_f32 dBm)]), q!(-71.3_f32 dBm));
    assert_eq!(Level::power_mean([q!(63.7 dBSPL); 7]), Some(q!(63.7 dBSPL)));
}

#[test]
fn no_finite_level_overflows() {
    let (least, greatest) = (Level::<u!(dBm)>::MIN, Level::<u!(dBm)>::MAX);
    assert_eq!(Level::power_sum([least, greatest, greatest]), greatest);
    assert_eq!(Level::power_mean([least, least]), Some(least));
    assert_eq!(Level::power_sum([Level::<u!(dBm), f32>::MAX; 2]).value(), f32::MAX);
}

#[test]
fn silence_infinity_and_nan_count_as_their_powers_do() {
    let (silence, endless, unknown) = (q!(f64::NEG_INFINITY dBm), q!(f64::INFINITY dBm), q!(f64::NAN dBm));
    let nothing: [Level<u!(dBm)>; 0] = [];
    assert_eq!((Level::power_sum(nothing), Level::power_mean(nothing)), (silence, None));
    assert_eq!(Level::power_sum([silence, silence]), silence);
    assert_eq!(Level::power_sum([silence, q!(3 dBm), silence]), q!(3 dBm));
    assert_eq!(Level::power_mean([silence; 9].into_iter().chain([q!(10 dBm)])), Some(q!(0 dBm)));
    assert_eq!(Level::power_sum([endless, q!(3 dBm), endless]), endless);
    assert!(Level::power_sum([unknown, q!(3 dBm)]).is_nan() && Level::power_sum([endless, unknown]).is_nan());
}
