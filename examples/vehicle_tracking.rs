//! An extended Kalman filter that tracks a vehicle from the range and the bearing that a radar gives.
//!
//! The state is in metres and seconds, and the radar reports kilometres and degrees. No line converts between them.

use units::prelude::*;
use units::quantities::{Acceleration, Length, Time, Velocity};
use units::state::{Covariance, Matrix, State};

/// Where the vehicle is from the radar, and how it moves.
#[derive(Clone, Copy, State)]
struct Vehicle {
    east: Length,
    north: Length,
    east_speed: Velocity,
    north_speed: Velocity,
}

/// The driver's unknown acceleration, which is the noise of the process.
#[derive(Clone, Copy, State)]
struct Manoeuvre {
    east: Acceleration,
    north: Acceleration,
}

/// What the radar reports. The bearing is clockwise from north.
#[derive(Clone, Copy, State)]
struct Echo {
    range: Quantity<u!(km)>,
    bearing: Quantity<Degree>,
}

const SCAN_PERIOD: Time = q!(2 s);
const MANOEUVRE_DEVIATION: Manoeuvre = Manoeuvre { east: q!(0.5 m/s2), north: q!(0.5 m/s2) };
const ECHO_DEVIATION: Echo = Echo { range: q!(0.005 km), bearing: q!(0.3 deg) };

/// The squared Mahalanobis distance that 99.9 % of true echoes stay within: chi-squared, with two degrees of freedom.
const GATE: f64 = 13.8;

/// Ranges in kilometres and bearings in degrees. The vehicle passes north of the radar, and one echo is a false one.
const ECHOES: [(f64, f64); 10] = [
    (0.812, 351.2),
    (0.818, 354.5),
    (0.833, 357.0),
    (0.838, 359.9),
    (0.853, 2.9),
    (0.655, 11.0),
    (0.872, 8.1),
    (0.893, 10.3),
    (0.908, 13.1),
    (0.934, 15.2),
];

struct Filter {
    estimate: Vehicle,
    covariance: Covariance<Vehicle>,
}

impl Filter {
    fn predict(&mut self, time: Time) {
        let motion = Matrix::<Vehicle, Vehicle>::identity().with(Vehicle::EAST, Vehicle::EAST_SPEED, time).with(
            Vehicle::NORTH,
            Vehicle::NORTH_SPEED,
            time,
        );
        let push = Matrix::<Vehicle, Manoeuvre>::zeros()
            .with(Vehicle::EAST, Manoeuvre::EAST, time * time / 2.0)
            .with(Vehicle::NORTH, Manoeuvre::NORTH, time * time / 2.0)
            .with(Vehicle::EAST_SPEED, Manoeuvre::EAST, time)
            .with(Vehicle::NORTH_SPEED, Manoeuvre::NORTH, time);
        let noise = push * Covariance::from_deviations(MANOEUVRE_DEVIATION) * push.transpose();

        self.estimate = motion * self.estimate;
        self.covariance = motion * self.covariance * motion.transpose() + noise;
    }

    /// Takes in an echo, unless it lies outside the gate. Tells whether it did.
    fn update(&mut self, echo: Echo) -> bool {
        let (expected, slope) = observe(self.estimate);
        let mut residual = echo - expected;
        // From 359° to 1° is 2°.
        residual.bearing = (residual.bearing + q!(180 deg)).rem_euclid(q!(360 deg)) - q!(180 deg);

        let noise = Covariance::from_deviations(ECHO_DEVIATION);
        let residual_covariance = slope * self.covariance * slope.transpose() + noise;
        let solver = residual_covariance.cholesky().expect("the radar's noise keeps this positive definite");
        if solver.solve(residual).dot(residual) > GATE {
            return false;
        }

        // Joseph's form keeps the covariance symmetric and positive, whatever the rounding.
        let gain = solver.solve(slope * self.covariance).transpose();
        let kept = Matrix::identity() - gain * slope;
        self.estimate += gain * residual;
        self.covariance = kept * self.covariance * kept.transpose() + gain * noise * gain.transpose();
        true
    }
}

/// The echo that this vehicle would give, and its Jacobian.
fn observe(Vehicle { east, north, .. }: Vehicle) -> (Echo, Matrix<Echo, Vehicle>) {
    let range = east.hypot(north);
    let turn_per_area = q!(1 rad) / (range * range);
    let slope = Matrix::<Echo, Vehicle>::zeros()
        .with(Echo::RANGE, Vehicle::EAST, east / range)
        .with(Echo::RANGE, Vehicle::NORTH, north / range)
        .with(Echo::BEARING, Vehicle::EAST, north * turn_per_area)
        .with(Echo::BEARING, Vehicle::NORTH, -east * turn_per_area);
    (Echo { range: range.to(), bearing: east.atan2(north).to() }, slope)
}

fn main() {
    let mut filter = Filter {
        estimate: Vehicle { east: q!(-150 m), north: q!(800 m), ..Vehicle::zeros() },
        covariance: Covariance::from_deviations(Vehicle {
            east: q!(50 m),
            north: q!(50 m),
            east_speed: q!(100 km/h).to(),
            north_speed: q!(100 km/h).to(),
        }),
    };

    for (range, bearing) in ECHOES {
        filter.predict(SCAN_PERIOD);
        let is_accepted = filter.update(Echo { range: q!(range km), bearing: q!(bearing deg) });

        let (Vehicle { east, north, east_speed, north_speed }, doubt) =
            (filter.estimate, filter.covariance.deviations());
        let speed = east_speed.hypot(north_speed).to::<u!(km / h)>();
        let remark = if is_accepted { "" } else { ", echo rejected" };
        println!(
            "east {east:10.3} ± {:8.3}, north {north:9.3} ± {:7.3}, {speed:11.3}{remark}",
            doubt.east, doubt.north
        );
    }
    println!("\n{:.6}", filter.covariance);
}
