//! Measures the time and the memory of a sum of many measurements. Run it with `--release`.

use std::hint::black_box;
use std::time::Instant;

use units::prelude::*;
use units::uncertainty::Uncertain;

type Length = Quantity<Metre, Uncertain>;
type Way = fn(&[Length]) -> Length;

const WAYS: [(&str, Way); 3] = [
    ("sum()", |readings| readings.iter().sum()),
    ("a += b", |readings| {
        let mut total = Length::default();
        for reading in readings {
            total += reading;
        }
        total
    }),
    ("a = &a + b", |readings| readings.iter().fold(Length::default(), |total, reading| &total + reading)),
];

fn main() {
    for count in [10_000, 100_000] {
        let readings: Vec<Length> = (0..count).map(|index| Quantity::new(Uncertain::new(index.into(), 0.5))).collect();
        for (name, sum) in WAYS {
            let run = || {
                let start = Instant::now();
                let _ = black_box(sum(&readings).uncertainty());
                start.elapsed()
            };
            let time = (0..25).map(|_| run()).min().unwrap_or_default();
            let bytes = allocation_counter::measure(|| _ = run()).bytes_max;
            println!("{count:>7} {name:<11}{time:>8.1?}{:>7} kB", bytes / 1000);
        }
    }
}
