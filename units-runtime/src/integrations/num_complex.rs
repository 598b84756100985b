//! Complex numbers as storage.

use core::ops::{Div, Neg};

use num_complex::Complex;
use num_traits::Num;

use crate::algebra::atom::UnitExpr;
use crate::algebra::{One, Product, Quotient};
use crate::quantity::Quantity;
use crate::storage::conversion::FactorOf;
use crate::storage::{Conversion, Float, Scalar, Storage};
#[cfg(any(feature = "std", feature = "libm"))]
use crate::{catalogue::si::Radian, quantity::IntoQuantity, storage::maths::Maths};

impl<T: Storage> Storage for Complex<T> {
    type Factors = T::Factors;

    #[inline]
    fn scale<C: Conversion>(self) -> Self {
        Self::new(self.re.scale::<C>(), self.im.scale::<C>())
    }

    /// The zero of a scale is real, so it moves only the real part.
    #[inline]
    fn scale_point<C: Conversion>(self) -> Self {
        Self::new(self.re.scale_point::<C>(), self.im.scale::<C>())
    }

    #[inline]
    fn compare_scaled<C: Conversion, R>(left: &Self, right: &Self, test: impl FnOnce(&Self, &Self) -> R) -> R {
        T::compare_scaled::<C, R>(&left.re, &right.re, |left_re, right_re| {
            T::compare_scaled::<FactorOf<C>, R>(&left.im, &right.im, |left_im, right_im| {
                test(&Self::new(left_re.clone(), left_im.clone()), &Self::new(right_re.clone(), right_im.clone()))
            })
        })
    }
}

/// The parts of a complex quantity, such as an impedance or a phasor.
impl<U: UnitExpr, T: Clone> Quantity<U, Complex<T>> {
    /// The complex quantity with these real and imaginary parts.
    #[inline]
    pub fn from_re_im(re: Quantity<U, T>, im: Quantity<U, T>) -> Self {
        Self::wrap(Complex::new(re.value, im.value))
    }

    /// The real part.
    #[inline]
    pub fn re(&self) -> Quantity<U, T> {
        Quantity::wrap(self.value.re.clone())
    }

    /// The imaginary part.
    #[inline]
    pub fn im(&self) -> Quantity<U, T> {
        Quantity::wrap(self.value.im.clone())
    }

    /// The complex conjugate.
    #[inline]
    pub fn conj(&self) -> Self
    where
        T: Num + Neg<Output = T>,
    {
        Self::wrap(self.value.conj())
    }

    /// The square of the modulus.
    #[inline]
    pub fn norm_squared(&self) -> Quantity<Product<U, U>, T>
    where
        T: Num,
    {
        Quantity::wrap(self.value.norm_sqr())
    }
}

/// The polar form of a complex quantity. Needs the feature `std` or `libm`.
#[cfg(any(feature = "std", feature = "libm"))]
impl<U: UnitExpr, T: Float> Quantity<U, Complex<T>> {
    /// The complex quantity with this modulus and this argument, which may be in any unit of angle.
    #[inline]
    pub fn from_polar(norm: Quantity<U, T>, arg: impl IntoQuantity<Radian, T>) -> Self {
        let arg = arg.into_quantity().value;
        Self::wrap(Complex::new(norm.value * T::Maths::cos(arg), norm.value * T::Maths::sin(arg)))
    }

    /// The modulus.
    #[inline]
    pub fn norm(&self) -> Quantity<U, T> {
        Quantity::wrap(T::Maths::hypot(self.value.re, self.value.im))
    }

    /// The argument, from -π to π.
    #[inline]
    pub fn arg(&self) -> Quantity<Radian, T> {
        Quantity::wrap(T::Maths::atan2(self.value.im, self.value.re))
    }
}

left_factor!([T: Scalar] Complex<T>, T);
left_factor!([T: Scalar] Complex<T>, Complex<T>);

/// Lets a bare number be divided by a complex quantity. Each row is the generic parameters, that number, and the type of
/// the parts.
macro_rules! dividends {
    ($([$($parameters:tt)*] $dividend:ty, $part:ty;)*) => {$(
        impl<U: UnitExpr, $($parameters)*> Div<Quantity<U, Complex<$part>>> for $dividend {
            type Output = Quantity<Quotient<One, U>, Complex<$part>>;

            #[inline]
            fn div(self, right: Quantity<U, Complex<$part>>) -> Self::Output {
                Quantity::wrap(self / right.value)
            }
        }
    )*};
}

dividends! {
    [] f32, f32;
    [] f64, f64;
    [T: Float] Complex<T>, T;
}
