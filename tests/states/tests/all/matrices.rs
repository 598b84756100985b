//! The expected numbers are worked out by hand.

use nalgebra::{Matrix1x2, Matrix2, Vector2};
use units::prelude::*;
use units::state::{Covariance, Dual, Matrix, State};

use crate::{Fix, START, Track, assert_near, prior, step};

fn sensor() -> Matrix<Fix, Track> {
    Matrix::zeros().with(Fix::HEIGHT, Track::POSITION, 1.0)
}

#[test]
fn an_entry_is_converted_to_the_unit_of_its_row_over_its_column() {
    assert_eq!(step().to_nalgebra(), Matrix2::new(1.0, 0.5, 0.0, 1.0));
    let time: Quantity<Second> = step().get(Track::POSITION, Track::VELOCITY);
    assert_eq!(time, q!(0.5 s));

    let mut damped = step();
    damped.set(Track::VELOCITY, Track::POSITION, q!(-120 1/min));
    damped.set(Track::VELOCITY, Track::VELOCITY, q!(75 percent));
    assert_eq!(damped, Matrix::from_nalgebra(Matrix2::new(1.0, 0.5, -2.0, 0.75)));
    assert_ne!(damped, step());
}

#[test]
fn a_bare_entry_is_a_pure_number_and_is_converted_too() {
    assert_near(sensor().to_nalgebra()[(0, 0)], 1.0 / 0.3048);
    assert_near((sensor() * START).height.value_in::<Metre>(), 3.0);
}

#[test]
fn matrices_add_scale_and_multiply() {
    assert_eq!(step() * START, Track { position: q!(8 m), velocity: q!(10 m/s) });
    assert_eq!((step() * step()).to_nalgebra(), Matrix2::new(1.0, 1.0, 0.0, 1.0));
    assert_eq!((step() - Matrix::identity()).to_nalgebra(), Matrix2::new(0.0, 0.5, 0.0, 0.0));
    assert_eq!(-step() + step(), Matrix::default());

    let doubled = Matrix::from_nalgebra(Matrix2::new(2.0, 1.0, 0.0, 2.0));
    assert_eq!([step() * 2.0, 2.0 * step(), step() / 0.5, step() + step()], [doubled; 4]);
    assert_eq!((step() * 2.0).get(Track::POSITION, Track::VELOCITY), q!(1 s));
    let mut changed = step();
    changed *= 8.0;
    changed -= doubled;
    changed /= 6.0;
    changed += step();
    assert_eq!(changed, doubled);
}

#[test]
fn a_transpose_keeps_the_unit_of_each_entry_and_undoes_itself() {
    let oblong = Matrix::<Fix, Track>::from_nalgebra(Matrix1x2::new(2.0, 3.0));
    let transposed: Matrix<Dual<Track>, Dual<Fix>> = oblong.transpose();
    assert_eq!(transposed.to_nalgebra(), Vector2::new(2.0, 3.0));
    assert_eq!(transposed.get(Track::VELOCITY, Fix::HEIGHT), q!(3 ft*s/m));
    assert_eq!(transposed.transpose(), oblong);
}

#[test]
fn a_covariance_has_the_products_of_the_units() {
    let predicted = step() * prior() * step().transpose();
    assert_eq!(predicted.to_nalgebra(), Matrix2::new(4.25, 0.5, 0.5, 1.0));
    assert_eq!(predicted.get(Track::POSITION, Track::VELOCITY).to_string(), "0.5 m²/s");
    assert_eq!(predicted.deviations(), Track { position: q!((4.25_f64.sqrt()) m), velocity: q!(1 m/s) });
    assert!((-prior()).deviations().position.is_nan());
}

#[test]
fn an_inverse_maps_back_between_two_states() {
    #[derive(Clone, Copy, Debug, PartialEq, State)]
    struct Gauges {
        strain: Quantity<Volt>,
        drag: Quantity<Newton>,
    }

    let reading = Matrix::<Gauges, Track>::zeros().with(Gauges::STRAIN, Track::POSITION, q!(2 V/m)).with(
        Gauges::DRAG,
        Track::VELOCITY,
        q!(4 N*s/m),
    );
    let back = reading.try_inverse().unwrap();
    assert_eq!(back * Gauges { strain: q!(6 V), drag: q!(40 N) }, START);
    assert_eq!(back.get(Track::POSITION, Gauges::STRAIN), q!(0.5 m/V));
    assert_eq!(Matrix::<Gauges, Track>::zeros().try_inverse(), None);
}

#[test]
fn cholesky_solves_for_a_state_and_for_a_matrix() {
    // The inverse of this is [[1, -0.5], [-0.5, 4.25]] / 4.
    let covariance = step() * prior() * step().transpose();
    let solver = covariance.cholesky().unwrap();

    let weighted = solver.solve(START);
    assert_near(weighted.get(Track::POSITION).value_in::<u!(1 / m)>(), -0.5);
    assert_near(weighted.get(Track::VELOCITY).value_in::<u!(s / m)>(), 10.25);
    assert_near(weighted.dot(START), 101.0);

    let quotient = solver.solve(step()).to_nalgebra();
    assert!((quotient - Matrix2::new(0.25, 0.0, -0.125, 1.0)).amax() < 1e-15, "{quotient}");

    let information = covariance.try_inverse().unwrap();
    assert_near(information.cholesky().unwrap().solve(weighted).velocity.value(), 10.0);
}

#[test]
fn what_is_not_positive_definite_has_no_factorisation() {
    for numbers in [Matrix2::zeros(), Matrix2::new(1.0, 2.0, 2.0, 1.0), Matrix2::from_element(f64::NAN)] {
        assert!(Covariance::<Track>::from_nalgebra(numbers).cholesky().is_none(), "{numbers}");
    }
}

#[test]
fn a_dual_is_set_in_the_reciprocal_units() {
    let gradient = Dual::<Track>::zeros().with(Track::POSITION, q!(2 1/cm));
    assert_eq!(gradient.to_nalgebra(), Vector2::new(200.0, 0.0));
    assert_eq!(step().transpose() * gradient, Dual::from_nalgebra(Vector2::new(200.0, 100.0)));
}
