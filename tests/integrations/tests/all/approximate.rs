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
