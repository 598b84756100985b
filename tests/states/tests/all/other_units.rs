//! The units that the fields are declared in change no physical result.

use nalgebra::{Matrix2, Vector2};
use units::prelude::*;
use units::state::{Covariance, Matrix, Rate, State};

/// A filter on random dynamics, sensors and readings. Its results are in SI units, whatever its fields are in.
macro_rules! filter_in {
    ($name:ident: $length:ty, $speed:ty, $angle:ty, $range:ty, $voltage:ty) => {
        fn $name(seed: u64) -> Vec<f64> {
            #[derive(Clone, Copy, State)]
            struct Craft {
                at: Quantity<$length, Vector2<f64>>,
                speed: Quantity<$speed, Vector2<f64>>,
                tilt: Quantity<$angle>,
            }

            #[derive(Clone, Copy, State)]
            struct Sensors {
                range: Quantity<$range>,
                level: Quantity<$voltage>,
            }

            let mut random = fastrand::Rng::with_seed(seed);
            let mut next = move || 0.5 + random.f64();
            let mut craft = || Craft {
                at: q!((Vector2::new(next(), next())) m).to(),
                speed: q!((Vector2::new(next(), next())) m/s).to(),
                tilt: q!((next()) rad).to(),
            };
            let mut state = craft();
            let (mut doubt, noise) = (Covariance::from_deviations(craft()), Covariance::from_deviations(craft()));
            let mut surprises = Vec::new();

            for _ in 0..10 {
                let dynamics = Matrix::<Rate<Craft>, Craft>::zeros()
                    .with(Craft::AT, Craft::SPEED, Matrix2::identity())
                    .with(Craft::SPEED, Craft::TILT, q!((Vector2::new(next(), -next())) m/s2/rad))
                    .with(Craft::TILT, Craft::TILT, q!((-next()) 1/s));
                let step = Matrix::identity() + dynamics * q!((100.0 * next()) ms);
                state = step * state;
                doubt = step * doubt * step.transpose() + noise;

                let slope = Matrix::<Sensors, Craft>::zeros()
                    .with(Sensors::RANGE, Craft::AT, Vector2::new(next(), next()).transpose())
                    .with(Sensors::LEVEL, Craft::TILT, q!((next()) V/rad));
                let mut sensors = || Sensors { range: q!((next()) m).to(), level: q!((next()) V).to() };
                let residual = sensors() - slope * state;
                let spread = slope * doubt * slope.transpose() + Covariance::from_deviations(sensors());
                let gain = doubt * slope.transpose() * spread.try_inverse().unwrap();
                surprises.push(spread.cholesky().unwrap().solve(residual).dot(residual));
                state += gain * residual;
                doubt = (Matrix::identity() - gain * slope) * doubt;
            }

            let mut results = surprises;
            for craft in [state, doubt.deviations()] {
                results.extend(craft.at.value_in::<Metre>().iter());
                results.extend(craft.speed.value_in::<u!(m / s)>().iter());
                results.push(craft.tilt.value_in::<Radian>());
            }
            results.extend(doubt.get(Craft::SPEED, Craft::TILT).value_in::<u!(m * rad / s)>().iter());
            results
        }
    };
}

filter_in!(in_si_units: Metre, u!(m / s), Radian, Metre, Volt);
filter_in!(in_mixed_units: Foot, u!(km / h), Degree, u!(mi), u!(mV));
filter_in!(in_extreme_units: u!(nm), u!(Gm / d), u!(urad), u!(Mm), u!(nV));

#[test]
fn a_filter_gives_the_same_results_in_any_units() {
    for seed in 0..50 {
        let expected = in_si_units(seed);
        for found in [in_mixed_units(seed), in_extreme_units(seed)] {
            assert_eq!(found.len(), 22);
            for (found, expected) in found.iter().zip(&expected) {
                assert!(
                    (found - expected).abs() < 1e-11 * (1.0 + expected.abs()),
                    "seed {seed}: {found} and {expected}"
                );
            }
        }
    }
}
