//! The classical fourth-order Runge-Kutta method, written once and used on a pendulum and on an orbit.

use units::prelude::*;
use units::quantities::{Acceleration, AngularVelocity, Length, Time};
use units::state::{Rate, State};

/// Advances any state by one step. A `step` that is left out, or used twice, does not compile.
fn runge_kutta<S: State>(state: S, slope: impl Fn(S) -> Rate<S>, step: Time) -> S {
    let first = slope(state);
    let second = slope(state + first * (step / 2.0));
    let third = slope(state + second * (step / 2.0));
    let fourth = slope(state + third * step);
    state + (first + second * 2.0 + third * 2.0 + fourth) * (step / 6.0)
}

#[derive(Clone, Copy, State)]
struct Pendulum {
    angle: Quantity<Degree>,
    spin: AngularVelocity,
}

const GRAVITY: Acceleration = q!(9.81 m/s2);
const ROD: Length = q!(0.75 m);

fn swing(pendulum: Pendulum) -> Rate<Pendulum> {
    let pull = -GRAVITY / ROD * pendulum.angle.sin() * q!(1 rad);
    Rate::zeros().with(Pendulum::ANGLE, pendulum.spin).with(Pendulum::SPIN, pull)
}

/// A satellite in the plane of its orbit, from the centre of the Earth.
#[derive(Clone, Copy, State)]
struct Satellite {
    x: Quantity<u!(km)>,
    y: Quantity<u!(km)>,
    x_speed: Quantity<u!(m / s)>,
    y_speed: Quantity<u!(m / s)>,
}

/// The Earth's mass times the constant of gravitation.
const GM: Quantity<u!(km3 / s2)> = q!(398_600.441_8 km3/s2);

fn fall(satellite: Satellite) -> Rate<Satellite> {
    let pull = -GM / satellite.x.hypot(satellite.y).powi::<3>();
    Rate::zeros()
        .with(Satellite::X, satellite.x_speed)
        .with(Satellite::Y, satellite.y_speed)
        .with(Satellite::X_SPEED, pull * satellite.x)
        .with(Satellite::Y_SPEED, pull * satellite.y)
}

fn main() {
    let mut pendulum = Pendulum { angle: q!(120 deg), spin: q!(0 rad/s) };
    for second in 1..=3 {
        for _ in 0..100 {
            pendulum = runge_kutta(pendulum, swing, q!(10 ms).to());
        }
        println!("pendulum after {second} s: {:13.6} at {:15.6}", pendulum.angle, pendulum.spin);
    }

    let mut satellite = Satellite { x: q!(7000 km), y_speed: q!(9000 m/s), ..Satellite::zeros() };
    for hour in 1..=3 {
        for _ in 0..360 {
            satellite = runge_kutta(satellite, fall, q!(10 s));
        }
        let speed = satellite.x_speed.hypot(satellite.y_speed);
        println!("satellite after {hour} h: x {:14.4}, y {:14.4}, at {speed:.4}", satellite.x, satellite.y);
    }
}
