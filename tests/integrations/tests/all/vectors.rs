use glam::{DVec3, IVec2, Mat2, Vec2, Vec3, Vec3A, Vec4};
use nalgebra::{DVector, Matrix2, Vector2, Vector3};
use units::prelude::*;

macro_rules! in_three_dimensions {
    ($($name:ident: $vector:ty, $number:ty;)*) => {$(
        mod $name {
            use super::*;

            fn vector<U: Unit>(x: $number, y: $number, z: $number) -> Quantity<U, $vector> {
                Quantity::new(<$vector>::from([x, y, z]))
            }

            fn scalar<U: Unit>(value: $number) -> Quantity<U, $number> {
                Quantity::new(value)
            }

            #[test]
            fn converts_and_compares() {
                let speed = vector::<u!(km/h)>(36.0, -72.0, 0.0);
                assert_eq!(speed.value_in::<u!(m/s)>(), <$vector>::from([10.0, -20.0, 0.0]));
                assert_eq!(speed, vector::<u!(m/s)>(10.0, -20.0, 0.0));
                assert_ne!(speed, vector::<u!(m/s)>(10.0, -20.0, 1.0));
            }

            #[test]
            fn points_shift_every_component() {
                let readings = vector::<Celsius>(0.0, 100.0, -40.0).as_point();
                assert_eq!(readings.value_in::<Fahrenheit>(), <$vector>::from([32.0, 212.0, -40.0]));
                assert_eq!(readings, vector::<Fahrenheit>(32.0, 212.0, -40.0).as_point());
                assert_eq!(readings.y(), scalar::<Celsius>(100.0).as_point());
            }

            #[test]
            fn products_keep_units() {
                let (arm, force) = (vector::<Metre>(1.0, 2.0, 3.0), vector::<u!(kN)>(4.0, 5.0, 6.0));
                assert_eq!(arm.dot(force), scalar::<Joule>(32_000.0));
                assert_eq!(arm.cross(&force), vector::<u!(kNm)>(-3.0, 6.0, -3.0));
                assert_eq!(arm.norm_squared(), scalar::<u!(m2)>(14.0));
                assert_eq!(vector::<u!(km)>(2.0, 3.0, 6.0).norm(), scalar::<Metre>(7000.0));
                assert_eq!(vector::<u!(km)>(0.0, 3.0, 4.0).normalize(), <$vector>::from([0.0, 0.6, 0.8]));
            }

            #[test]
            fn components_go_both_ways() {
                let parts = [scalar::<Metre>(1.0), scalar(2.0), scalar(3.0)];
                let whole = Quantity::<Metre, $vector>::from_components(parts);
                assert_eq!(whole, vector::<Metre>(1.0, 2.0, 3.0));
                assert_eq!(whole.components(), parts);
                assert_eq!([whole.x(), whole.y(), whole.z()], parts);
            }
        }
    )*};
}

in_three_dimensions! {
    array: [f64; 3], f64;
    glam_single: Vec3, f32;
    glam_aligned: Vec3A, f32;
    glam_double: DVec3, f64;
    nalgebra_single: Vector3<f32>, f32;
    nalgebra_double: Vector3<f64>, f64;
}

macro_rules! arithmetic {
    ($($name:ident: $vector:ty;)*) => {$(
        #[test]
        fn $name() {
            let (direction, step) = (<$vector>::new(1.0, 2.0, -2.0), q!(2 s));
            let velocity = q!(direction m/s);
            let moved = q!((<$vector>::new(2.0, 4.0, -4.0)) m);
            assert_eq!(velocity * step, moved);
            assert_eq!(step * velocity, moved);
            assert_eq!(moved / step, velocity);
            assert_eq!(direction * q!(2 m), moved);
            assert_eq!(q!(2 m) * direction, moved);
            assert_eq!(2.0 * velocity, velocity * 2.0);
            assert_eq!((q!(direction km) - moved).value(), <$vector>::new(998.0, 1996.0, -1996.0));

            let mut position = q!(direction cm).as_point();
            position += velocity * step;
            assert_eq!(position.value(), <$vector>::new(201.0, 402.0, -402.0));
            assert_eq!((position - q!(direction cm).as_point()).norm(), q!(6 m));
        }
    )*};
}

arithmetic! {
    glam_vectors_meet_scalars: DVec3;
    nalgebra_vectors_meet_scalars: Vector3<f64>;
}

#[test]
fn other_lengths_have_their_own_components() {
    assert_eq!(q!((Vec2::new(3.0, 4.0)) m).norm(), q!(5_f32 m));
    assert_eq!(q!((Vec4::new(1.0, 2.0, 3.0, 4.0)) m).component(3), q!(4_f32 m));
    assert_eq!(q!([1_u8, 2, 3, 4, 5] m).dot(q!([1_u8; 5] m)), q!(15_u8 m2));
}

#[test]
fn matrices_convert_and_act_on_vectors() {
    let stiffness = q!((Matrix2::new(1.0, 2.0, 3.0, 4.0)) N/mm);
    assert_eq!(stiffness.value_in::<u!(N / m)>(), Matrix2::new(1000.0, 2000.0, 3000.0, 4000.0));
    assert_eq!((stiffness * q!((Vector2::new(1.0, 1.0)) cm)).value_in::<Newton>(), Vector2::new(30.0, 70.0));

    let stiffness = q!((Mat2::from_cols_array(&[1.0, 3.0, 2.0, 4.0])) N/mm);
    assert_eq!(stiffness.value_in::<u!(N / m)>().to_cols_array(), [1000.0, 3000.0, 2000.0, 4000.0]);
    assert_eq!((stiffness * q!((Vec2::ONE) cm)).value_in::<Newton>(), Vec2::new(30.0, 70.0));
}

#[test]
fn vectors_of_run_time_length_convert_in_place() {
    let lengths = q!((DVector::from_vec(vec![3.0, 4.0])) km);
    assert_eq!(lengths.norm(), q!(5 km));
    assert_ne!(lengths, q!((DVector::from_vec(vec![3000.0, 4000.0, 0.0])) m));
    let address = lengths.as_value().as_ptr();
    let metres = lengths.value_in::<Metre>();
    assert_eq!((metres.as_slice(), metres.as_ptr()), ([3000.0, 4000.0].as_slice(), address));
}

#[test]
fn integer_vectors_follow_the_rules_of_integers() {
    assert_eq!(q!((IVec2::new(1, -2)) km).value_in::<Metre>(), IVec2::new(1000, -2000));
    assert!(!implements!(Metre: units::ConvertsTo<u!(km), IVec2>));
    // 4 294 968 000 is 704 in 32 bits.
    assert_ne!(q!((IVec2::new(4_294_968, 0)) km), q!((IVec2::new(704, 0)) m));
    assert_eq!(q!([0_i16, 100] degC), q!([32_i16, 212] degF));
    assert!(q!([1_u8, 200] m) > q!([100_u8, 255] cm));
}

#[test]
fn a_bare_matrix_or_rotation_keeps_the_unit() {
    use std::f64::consts::FRAC_PI_2;

    let turned = glam::DQuat::from_rotation_z(FRAC_PI_2) * q!((glam::DVec3::X) km);
    approx::assert_relative_eq!(turned.y(), q!(1000 m), max_relative = 1e-15);
    let stretched = glam::Mat2::from_diagonal(glam::vec2(2.0, 3.0)) * q!((glam::Vec2::ONE) N);
    assert_eq!(stretched.components(), [q!(2_f32 N), q!(3_f32 N)]);

    let east = q!((nalgebra::Vector3::new(1.0, 0.0, 0.0)) km);
    let turn = nalgebra::UnitQuaternion::from_euler_angles(0.0, 0.0, FRAC_PI_2);
    approx::assert_relative_eq!((turn * east).y(), q!(1 km), max_relative = 1e-15);
    approx::assert_relative_eq!((turn.to_rotation_matrix() * east).y(), q!(1 km), max_relative = 1e-15);
    let projection = nalgebra::Matrix2x3::new(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
    assert_eq!((projection * east).components(), [q!(1 km), q!(4 km)]);
}
