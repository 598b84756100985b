//! Indexing, transposes, inverses and rotations of vectors and matrices that have one unit.

use glam::{DMat2, dvec2, vec3};
use nalgebra::{DMatrix, Matrix2, Matrix2x3, Rotation2, Vector3};
use ndarray::array;
use units::prelude::*;

#[test]
fn an_element_is_read_and_written_in_the_unit_of_the_whole() {
    let mut position = q!((Vector3::new(1.0, 2.0, 3.0)) m);
    position[0] = q!(50 cm).to();
    position[1] += q!(250 mm);
    assert_eq!((position[2], position.value()), (q!(3 m), Vector3::new(0.5, 2.25, 3.0)));

    let mut stiffness = q!((Matrix2::new(1, 2, 3, 4)) N/m);
    stiffness[(0, 1)] = stiffness[(1, 0)] * 2;
    assert_eq!(stiffness.value(), Matrix2::new(1, 6, 3, 4));

    assert_eq!(q!((vec3(1.0, 2.0, 3.0)) s)[1], q!(2_f32 s));
    assert_eq!(q!((array![[1.0, 2.0], [3.0, 4.0]]) kg)[[1, 0]], q!(3 kg));
    assert_eq!(q!([10, 20] V)[1], q!(20_i32 V));
}

#[test]
fn an_element_of_points_is_a_point() {
    let mut temperatures = q!([20.0, 100.0] degC);
    temperatures[0] += q!(5 K);
    assert_eq!([temperatures[0], temperatures[1]], [q!(77 degF), q!(212 degF)]);
}

#[test]
#[should_panic(expected = "out of bounds")]
fn an_index_past_the_end_panics() {
    let _ = q!((Vector3::new(1.0, 2.0, 3.0)) m)[3];
}

#[test]
fn a_transpose_keeps_the_unit() {
    let wide = q!((Matrix2x3::new(1, 2, 3, 4, 5, 6)) m2);
    assert_eq!(wide.transpose()[(2, 0)], q!(3_i32 m2));
    assert_eq!(q!((DMatrix::from_row_slice(1, 2, &[1.0, 2.0])) s).transpose()[(1, 0)], q!(2 s));
    let sheared = q!((DMat2::from_cols_array(&[1.0, 2.0, 3.0, 4.0])) Pa);
    assert_eq!(sheared.transpose().value(), DMat2::from_cols_array(&[1.0, 3.0, 2.0, 4.0]));
}

#[test]
fn an_inverse_has_the_reciprocal_unit() {
    let compliance = q!((Matrix2::new(2.0, 1.0, 0.0, 4.0)) N/mm).try_inverse().unwrap();
    assert_eq!(compliance, q!((Matrix2::new(0.5, -0.125, 0.0, 0.25)) mm/N));
    assert_eq!(q!((DMatrix::from_element(1, 1, 4.0)) s).try_inverse().unwrap()[(0, 0)], q!(0.25 Hz));
    let period = q!((DMat2::from_diagonal(dvec2(2.0, 4.0))) Hz).try_inverse().unwrap();
    assert_eq!(period, q!((DMat2::from_diagonal(dvec2(0.5, 0.25))) s));

    assert!(q!((Matrix2::new(1.0, 2.0, 2.0, 4.0)) m).try_inverse().is_none());
    assert!(q!((DMat2::ZERO) m).try_inverse().is_none());
}

#[test]
#[expect(clippy::op_ref, reason = "references are what is tested")]
fn a_rotation_multiplies_from_either_side() {
    let quarter_turn = Rotation2::from_matrix_unchecked(Matrix2::new(0.0, -1.0, 1.0, 0.0));
    let inertia = q!((Matrix2::new(1.0, 2.0, 2.0, 5.0)) kg*m2);
    let expected = q!((Matrix2::new(5.0, -2.0, -2.0, 1.0)) kg*m2);
    assert_eq!(quarter_turn * inertia * quarter_turn.transpose(), expected);
    assert_eq!(&quarter_turn * inertia * &quarter_turn.transpose(), expected);
}

#[test]
fn every_vector_and_matrix_has_a_zero() {
    const ORIGIN: Quantity<Metre, Vector3<f64>> = Quantity::ZERO;
    assert_eq!(ORIGIN.value(), Vector3::new(0.0, 0.0, 0.0));
    assert_eq!(Quantity::<Metre, Matrix2<i32>>::ZERO.value(), Matrix2::new(0, 0, 0, 0));
    assert_eq!(Quantity::<Metre, DMat2>::ZERO.value().to_cols_array(), [0.0; 4]);
    assert_eq!(Quantity::<Metre, [u8; 2]>::ZERO.value(), [0, 0]);
}
