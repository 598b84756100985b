macro_rules! tests {
    ($approx:ident) => {
        mod $approx {
            use ::$approx::{abs_diff_eq, relative_eq, ulps_eq};
            use units::prelude::*;

            #[test]
            fn defaults_allow_for_rounding() {
                let (sum, expected) = (q!(0.1 m) + q!(0.2 m), q!(0.3 m));
                assert_ne!(sum, expected);
                assert!(abs_diff_eq!(sum, expected) && relative_eq!(sum, expected) && ulps_eq!(sum, expected));
                assert!(!relative_eq!(sum, q!(0.300001 m)));
            }

            #[test]
            fn epsilon_is_in_the_unit_on_the_left() {
                assert!(abs_diff_eq!(q!(1 km), q!(1002 m), epsilon = 0.003));
                assert!(!abs_diff_eq!(q!(1002 m), q!(1 km), epsilon = 0.003));
                assert!(abs_diff_eq!(q!(1002_i32 m), q!(1_i32 km), epsilon = 2));
                assert!(!abs_diff_eq!(q!(1002_i32 m), q!(1_i32 km), epsilon = 1));
            }

            #[test]
            fn relative_tolerances_and_ulps_reach_the_number() {
                assert!(relative_eq!(q!(1 mi), q!(1.6 km), max_relative = 0.01));
                assert!(!relative_eq!(q!(1 mi), q!(1.6 km), max_relative = 0.001));
                let (left, right) = (q!(1000 m), q!((1000.0_f64.next_up().next_up()) m));
                assert!(ulps_eq!(left, right, max_ulps = 2) && !ulps_eq!(left, right, max_ulps = 1));
            }

            #[test]
            fn points_count_their_zeros() {
                assert!(abs_diff_eq!(q!(37 degC), q!(98.6 degF), epsilon = 1e-12));
                assert!(relative_eq!(q!(37 degC), q!(98.6 degF), max_relative = 1e-12));
                assert!(ulps_eq!(q!(100 degC), q!(212 degF)) && !ulps_eq!(q!(37 degC), q!(37 degF)));
            }

            #[test]
            fn defaults_do_not_depend_on_which_side_is_left() {
                /// `$right` gives the number in the second unit that is equal to `x` in the first.
                macro_rules! check {
                    ($first:ty, $second:ty, $right:expr) => {
                        let mut random = fastrand::Rng::with_seed(8);
                        let mut seen = [0; 2];
                        for _ in 0..3000 {
                            let x = random.f64() * 2_f64.powi(random.i32(-90..10));
                            let error = f64::from(random.i32(-3..=3)) * [f64::EPSILON, 0.1][random.usize(..2)];
                            let (a, b) = (<$first>::new(x), <$second>::new($right(x) * (1.0 + error)));
                            let forwards = [abs_diff_eq!(a, b), relative_eq!(a, b), ulps_eq!(a, b)];
                            assert_eq!(forwards, [abs_diff_eq!(b, a), relative_eq!(b, a), ulps_eq!(b, a)], "{a}, {b}");
                            seen[usize::from(forwards[1])] += 1;
                        }
                        assert!(seen.iter().all(|&count| count > 100), "{seen:?}");
                    };
                }
                check!(Quantity<Metre>, Quantity<u!(cm)>, |x| x * 100.0);
                check!(Quantity<Inch>, Quantity<u!(cm)>, |x| x * 2.54);
                check!(Quantity<u!(wk2)>, Quantity<u!(d2)>, |x| x * 49.0);
                check!(Quantity<Joule>, Quantity<u!(eV)>, |x| x / 1.602_176_634e-19);
                check!(Quantity<Radian>, Quantity<Degree>, f64::to_degrees);
                check!(Point<Celsius>, Point<Fahrenheit>, |x| x * 1.8 + 32.0);
                check!(Point<Celsius>, Point<Kelvin>, |x| x + 273.15);
            }

            #[test]
            fn a_coarse_unit_hides_no_difference() {
                assert!(!relative_eq!(q!(1e-19 J), q!(100 eV)) && !abs_diff_eq!(q!(1e-19 J), q!(100 eV)));
                assert!(!ulps_eq!(q!(1e-9_f32 F), q!(100_f32 nF)) && ulps_eq!(q!(1e-7_f32 F), q!(100_f32 nF)));
            }

            #[test]
            fn a_finite_value_is_not_close_to_an_infinite_one() {
                let (finite, infinite) = (q!(1e30_f32 s), q!((f32::INFINITY) ns));
                assert!(!relative_eq!(finite, infinite) && !relative_eq!(infinite, finite));
                assert!(!ulps_eq!(finite, infinite) && !ulps_eq!(infinite, finite));
                assert!(relative_eq!(q!((f32::INFINITY) s), infinite));
            }

            #[test]
            fn generic_code_in_one_unit_needs_no_other_bound() {
                fn is_close<U: Unit, T: ::$approx::RelativeEq + Clone>(a: &Point<U, T>, b: &Point<U, T>) -> bool {
                    relative_eq!(a, b)
                }
                assert!(is_close(&q!((0.1 + 0.2) degC), &q!(0.3 degC)));
            }

            #[test]
            fn generic_code_in_two_units_needs_only_the_public_bounds() {
                use ::$approx::{RelativeEq, UlpsEq};
                use units::{Compatible, ConvertsTo, Float, PointConvertsTo};

                fn any_units<U: Compatible<V>, V: ConvertsTo<U>>(a: Quantity<U>, b: Quantity<V>) -> bool {
                    abs_diff_eq!(a, b) && relative_eq!(a, b) && ulps_eq!(a, b)
                }
                fn any_scales<U: Compatible<V, T>, V: PointConvertsTo<U, T>, T>(a: Point<U, T>, b: Point<V, T>) -> bool
                where
                    T: UlpsEq + Copy,
                {
                    ulps_eq!(a, b)
                }
                fn any_float<T: Float + RelativeEq>(a: Quantity<u!(km), T>, b: Quantity<Metre, T>) -> bool {
                    relative_eq!(a, b) && relative_eq!(b, a)
                }
                fn any_scalar<T: Scalar + RelativeEq>(a: Quantity<Metre, T>, b: Quantity<u!(km), T>) -> bool
                where
                    u!(km): ConvertsTo<Metre, T>,
                {
                    relative_eq!(a, b)
                }
                assert!(any_units(q!(1 km), q!(1000 m)) && !any_units(q!(1e-19 J), q!(100 eV)));
                assert!(any_scales(q!(100 degC), q!(212 degF)) && !any_scales(q!(100 degC), q!(100 degF)));
                assert!(any_float(q!(1_f32 km), q!(1000_f32 m)) && !any_float(q!(1e-8_f32 km), q!(2e-5_f32 m)));
                assert!(any_scalar(q!(1000 m), q!(1 km)) && !any_scalar(q!(1 m), q!(1 km)));
            }

            #[test]
            fn other_dimensions_and_kinds_are_refused() {
                assert!(implements!(Quantity<Hertz>: ::$approx::AbsDiffEq<Quantity<u!(1/s)>>));
                assert!(!implements!(Quantity<Hertz>: ::$approx::AbsDiffEq<Quantity<Becquerel>>));
                assert!(!implements!(Quantity<Hertz>: ::$approx::AbsDiffEq<Quantity<Second>>));
            }
        }
    };
}

tests!(approx);
tests!(approx_07);

#[test]
fn vectors_compare_by_component() {
    use units::prelude::*;
    let (left, right) = (glam::vec3(1.0, 2.0, 3.0), glam::vec3(1000.0, 2000.0, 3001.0));
    assert!(::approx::abs_diff_eq!(q!(left km), q!(right m), epsilon = 0.002));
    assert!(!::approx::abs_diff_eq!(q!(left km), q!(right m), epsilon = 0.0005));
}
