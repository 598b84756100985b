//! Results of many measurements. Memory is counted here; `docs/uncertainty.md` has the times.

use units::prelude::*;
use units::uncertainty::Uncertain;

use crate::{assert_near, figures, measured};

type Length = Quantity<Metre, Uncertain>;

fn readings(count: u32) -> Vec<Length> {
    (0..count).map(|index| measured(f64::from(index % 2), 0.5)).collect()
}

#[test]
fn every_way_to_sum_allocates_in_proportion_to_the_count() {
    let ways: [fn(&[Length]) -> Length; 4] = [
        |readings| readings.iter().sum(),
        |readings| readings.iter().fold(Length::default(), |total, reading| &total + reading),
        |readings| readings.iter().fold(Length::default(), |total, reading| reading + total),
        |readings| {
            let mut total = Length::default();
            for reading in readings {
                total += reading;
            }
            total
        },
    ];
    for count in [10_000, 100_000] {
        let readings = readings(count);
        for sum in ways {
            let used = allocation_counter::measure(|| {
                assert_near(sum(&readings).uncertainty().value(), 0.5 * f64::from(count).sqrt(), 1e-15);
            });
            assert!(used.bytes_total < 300 * u64::from(count) && used.bytes_current == 0, "{used:?}");
        }
    }
}

#[test]
fn a_shared_result_is_visited_once() {
    let readings = readings(10_000);
    let mean = readings.iter().sum::<Length>() / 10_000.0;
    let squares: Quantity<u!(m2), Uncertain> = readings.iter().map(|it| (it - &mean).powi::<2>()).sum();
    // The slope in each reading is twice its distance from the mean, which is ±1.
    assert_near(squares.uncertainty().value(), 50.0, 1e-12);

    let doubled = (0..200).fold(mean, |total, _| &total + &total);
    assert_near(doubled.uncertainty().value(), 0.005 * 2_f64.powi(200), 1e-12);
}

#[test]
fn long_sums_cancel_exactly() {
    let readings = readings(1000);
    let (forwards, backwards): (Length, Length) = (readings.iter().sum(), readings.iter().rev().sum());
    assert_eq!(forwards, backwards);
    assert_eq!(figures((&forwards - &backwards).sqrt().as_value()), (0.0, 0.0));
    assert_eq!(forwards - readings[1..].iter().sum::<Length>(), readings[0]);
}

#[test]
fn a_long_loop_takes_constant_memory_if_it_has_few_inputs_or_compacts() {
    for (count, compacts) in [(10, false), (100, true)] {
        let step = readings(count).iter().sum::<Length>().value();
        let used = allocation_counter::measure(|| {
            let mut state = Uncertain::default();
            for index in 0..10_000 {
                state = state * 0.5 + &step;
                if compacts && index % 100 == 0 {
                    state.compact();
                }
            }
            assert_near(state.uncertainty(), 2.0 * step.uncertainty(), 1e-14);
            assert_near(state.correlation(&step), 1.0, 1e-14);
        });
        assert!(used.bytes_max < 30_000, "{used:?}");
    }
}
