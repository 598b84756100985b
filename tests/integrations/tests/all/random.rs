use rand::distr::{Distribution, Uniform};
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use units::prelude::*;

#[test]
fn a_range_of_values_draws_what_the_bare_range_does() {
    let (mut typed, mut bare) = (StdRng::seed_from_u64(1), StdRng::seed_from_u64(1));
    for _ in 0..100 {
        assert_eq!(typed.random_range(q!(1 m)..q!(2 m)).value(), bare.random_range(1.0..2.0));
        assert_eq!(typed.random_range(q!(1_u8 mV)..q!(3_u8 mV)).value(), bare.random_range(1_u8..3));
        assert_eq!(typed.random_range(q!(-1_i32 degC)..=q!(1_i32 degC)).value(), bare.random_range(-1..=1));
        assert_eq!(typed.random_range(q!(-90 dBm)..q!(-30 dBm)).value(), bare.random_range(-90.0..-30.0));
    }
}

#[test]
fn a_distribution_keeps_or_leaves_out_its_upper_end() {
    let mut random = StdRng::seed_from_u64(2);
    let (low, high) = (q!(1_i32 s), q!(3_i32 s));
    let mut largest = |uniform: Uniform<_>| uniform.sample_iter(&mut random).take(100).max();
    assert_eq!(largest(Uniform::new(low, high).unwrap()), Some(q!(2_i32 s)));
    assert_eq!(largest(Uniform::new_inclusive(low, high).unwrap()), Some(high));
}

#[test]
fn an_empty_or_endless_range_is_refused() {
    assert!(Uniform::new(q!(2 m), q!(1 m)).is_err());
    assert!(Uniform::new(q!(0 m), q!((f64::INFINITY) m)).is_err());
}
