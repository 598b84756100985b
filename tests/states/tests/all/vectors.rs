//! A state as a vector, and what the derive takes.

use nalgebra::{Vector2, Vector3};
use units::prelude::*;
use units::quantities::{Angle, AngularVelocity, Length, Mass};
use units::state::{Covariance, Dual, Matrix, Rate, State};

use crate::{START, Track};

fn track(position: f64, velocity: f64) -> Track {
    Track { position: q!(position m), velocity: q!(velocity m/s) }
}

#[test]
fn states_add_subtract_and_scale() {
    let other = track(1.0, -4.0);
    assert_eq!([START + other, START - other, -other], [track(4.0, 6.0), track(2.0, 14.0), track(-1.0, 4.0)]);
    assert_eq!([START * 2.0, 2.0 * START, START / 0.5, START * 2_f32], [track(6.0, 20.0); 4]);
    assert_eq!((START * 2.0).position, q!(6 m));

    let mut sum = Track::zeros();
    sum += START;
    sum -= other;
    sum *= 3.0;
    sum /= 2.0;
    assert_eq!(sum, track(3.0, 21.0));
}

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Tilt {
    angle: Angle<f32>,
    drift: AngularVelocity<f32>,
}

#[test]
fn generic_code_serves_both_precisions_with_one_bound() {
    fn blend<S: State>(first: S, second: S, covariance: Covariance<S>) -> (S, Covariance<S>) {
        (first * 0.25 + (second - -second) / 4.0, 0.5 * (covariance + covariance.transpose()))
    }

    assert_eq!(blend(START, track(1.0, 2.0), crate::prior()), (track(1.25, 3.5), crate::prior()));
    let tilt = Tilt { angle: q!(4_f32 rad), drift: q!(8_f32 rad/s) };
    let (blended, covariance) = blend(tilt, tilt, Covariance::from_deviations(tilt));
    assert_eq!((blended, covariance.deviations()), (Tilt { angle: q!(3_f32 rad), drift: q!(6_f32 rad/s) }, tilt));
}

#[test]
fn nothing_is_larger_than_its_bare_numbers() {
    assert_eq!([size_of::<Track>(), size_of::<Rate<Track>>(), size_of::<Dual<Track>>()], [16; 3]);
    assert_eq!((size_of::<Covariance<Track>>(), size_of::<Matrix<Tilt, Tilt>>()), (32, 16));
}

#[test]
fn the_bare_numbers_are_in_the_order_and_the_units_of_the_fields() {
    #[derive(Clone, Copy, Debug, PartialEq, State)]
    struct Load {
        mass: Quantity<Gram>,
        at: Quantity<Foot, Vector2<f64>>,
    }

    let load = Load { mass: q!(2 kg).to(), at: q!((Vector2::new(12.0, 36.0)) in).to() };
    assert_eq!(load.to_nalgebra(), Vector3::new(2000.0, 1.0, 3.0));
    assert_eq!(Load::from_nalgebra(Vector3::new(2000.0, 1.0, 3.0)), load);
}

#[test]
fn the_derive_takes_any_names() {
    #[expect(dead_code, non_upper_case_globals, reason = "they are here to clash with what the derive writes")]
    mod hostile {
        use units as renamed;
        use units::symbols::{m, s};

        pub struct Option;
        const index: usize = 7;
        const numbers: usize = 7;
        const _: () = drop_symbols((m, s));
        const fn drop_symbols<T: Copy>(_: T) {}

        #[derive(Clone, Copy, renamed::state::State)]
        #[state(crate = renamed)]
        pub struct T {
            pub r#type: super::Length,
            #[cfg(any())]
            pub absent: bool,
            pub size: super::Mass,
            count: super::Mass,
        }
    }

    let mixing = Matrix::<hostile::T, hostile::T>::zeros().with(hostile::T::TYPE, hostile::T::SIZE, q!(2 m/g));
    assert_eq!(mixing.to_nalgebra().row(0).transpose(), Vector3::new(0.0, 2000.0, 0.0));
    assert_eq!(format!("{:?}", hostile::T::TYPE), "type");
}

#[test]
fn the_derive_works_within_a_macro() {
    macro_rules! declare {
        ($name:ident { $($field:ident: $type:ty),* }) => {
            #[derive(Clone, Copy, State)]
            struct $name { $($field: $type),* }
        };
    }
    declare!(Parcel { width: Length, mass: Mass });

    assert_eq!(Parcel::from_nalgebra(Vector2::new(1.0, 2.0)).mass, q!(2 kg));
}
