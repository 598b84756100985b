//! Reads its arguments in turn as speeds, and prints the nanoseconds for each in the quickest of many runs.

use std::hint::black_box;
use std::time::Instant;

use units::quantities::Velocity;

const RUNS: usize = 200;
const ROUNDS: usize = 50;

fn main() {
    let texts: Vec<String> = std::env::args().skip(1).collect();
    let mut best = f64::INFINITY;
    for _ in 0..RUNS {
        let start = Instant::now();
        for _ in 0..ROUNDS {
            for text in &texts {
                assert!(black_box(black_box(text).parse::<Velocity>()).is_ok());
            }
        }
        best = best.min(start.elapsed().as_secs_f64());
    }
    println!("{}", best * 1e9 / (ROUNDS * texts.len()) as f64);
}
