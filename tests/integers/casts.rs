//! `cast` against `as`, and `try_cast` against exact fractions.

use num_rational::BigRational;
use units::prelude::*;

use crate::support::exact::{operands, whole};

trait Sample: Scalar {
    fn samples() -> Vec<Self>;
    /// `None` if it is not finite.
    fn exact(self) -> Option<BigRational>;
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Sample for $integer {
            fn samples() -> Vec<Self> {
                operands(&mut fastrand::Rng::with_seed(11), 100)
            }

            fn exact(self) -> Option<BigRational> {
                Some(whole(self))
            }
        }
    )*};
}

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Sample for $float {
            fn samples() -> Vec<Self> {
                let powers = (0..130).map(|bits| Self::powi(2.0, bits));
                let sizes = powers.flat_map(|power| [power.next_down(), power, power - 1.0, power + 0.5]);
                sizes.chain([0.1, Self::MAX, Self::MIN_POSITIVE]).filter(|x| x.is_finite()).flat_map(|x| [x, -x]).collect()
            }

            fn exact(self) -> Option<BigRational> {
                BigRational::from_float(self)
            }
        }
    )*};
}

integers!(i8 u8 i32 u64 i128 u128);
floats!(f32 f64);

fn hold<T: Sample, S: Sample>(with_as: fn(T) -> S) {
    for x in T::samples() {
        let expected = with_as(x);
        assert_eq!(q!(x m).cast::<S>().value(), expected);
        let kept = (expected.exact() == x.exact()).then_some(expected);
        assert_eq!(q!(x m).try_cast::<S>().map(Quantity::value), kept, "{x} to {}", std::any::type_name::<S>());
    }
}

#[test]
#[allow(clippy::pedantic, clippy::unnecessary_cast, reason = "`as` is the reference")]
fn cast_is_as_and_try_cast_keeps_the_number() {
    macro_rules! from {
        ($($source:ty)*) => { $(to!($source: i8 u8 i32 u64 i128 u128 f32 f64);)* };
    }
    macro_rules! to {
        ($source:ty: $($target:ty)*) => { $(hold(|x: $source| x as $target);)* };
    }
    from!(i8 u8 i32 u64 i128 u128 f32 f64);
}

#[test]
fn only_floats_hold_what_is_not_finite() {
    assert_eq!(q!((f64::NAN) m).try_cast::<i32>(), None);
    assert_eq!(q!((f32::INFINITY) m).try_cast::<u128>(), None);
    assert_eq!(q!((f64::NAN) m).cast::<i32>().value(), 0);
    assert!(q!((f64::NAN) m).try_cast::<f32>().unwrap().is_nan());
    assert!(q!((f64::INFINITY) degC).try_cast::<f32>().unwrap().is_infinite());
}
