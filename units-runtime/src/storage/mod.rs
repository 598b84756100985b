//! The number types that quantities hold, and how to add your own.

pub(crate) mod arithmetic;
mod array;
pub(crate) mod cast;
mod class;
pub(crate) mod comparison;
pub(crate) mod conversion;
#[cfg(any(feature = "std", feature = "libm"))]
pub(crate) mod elementary;
pub(crate) mod factors;
mod float;
pub(crate) mod integer;
pub(crate) mod maths;
pub(crate) mod real;
#[cfg(any(feature = "fixed", feature = "rust_decimal"))]
pub(crate) mod rounded;
pub(crate) mod scalar;
pub(crate) mod vector;
pub(crate) mod zero;

use core::ops::{Add, AddAssign, Rem, RemAssign, Sub, SubAssign};

pub(crate) use self::class::ByClass;
#[cfg(feature = "uncertainty")]
pub(crate) use self::class::Measured;
pub use self::conversion::Conversion;
use self::conversion::{SourceToCommon, TargetToCommon};
pub use self::factors::{AnyFactor, FactorSet, RationalFactor, WholeFactor};
pub use self::real::{Differentiable, Real};
pub(crate) use self::scalar::{Float, Integer, Scalar};
pub use self::vector::Vector;

/// A number type that can be converted between units.
///
/// A quantity can hold any type, and add it to, compare it with or multiply it by what that type allows. This trait is
/// needed once two different units meet. A type made of other numbers passes the conversion on to them:
///
/// ```
/// use units::prelude::*;
/// use units::storage::{AnyFactor, Conversion, Storage};
///
/// #[derive(Clone, Copy)]
/// struct Measured {
///     mean: f64,
///     error: f64,
/// }
///
/// impl Storage for Measured {
///     type Factors = AnyFactor;
///
///     fn scale<C: Conversion>(self) -> Self {
///         Self { mean: self.mean.scale::<C>(), error: self.error.scale::<C>() }
///     }
///
///     fn scale_point<C: Conversion>(self) -> Self {
///         Self { mean: self.mean.scale_point::<C>(), error: self.error.scale::<C>() }
///     }
/// }
///
/// let reading = Measured { mean: 100.0, error: 0.5 };
/// let reading = q!(reading degC).value_in::<Fahrenheit>();
/// assert_eq!((reading.mean, reading.error), (212.0, 0.9));
/// ```
///
/// A wrapper around any `T: Storage` takes on its rules with `type Factors = T::Factors`. A number with arithmetic of
/// its own reads the factor from the [`Conversion`], and [`Factors`](Self::Factors) keeps out those it cannot apply:
///
/// ```
/// use units::prelude::*;
/// use units::storage::{Conversion, Storage, WholeFactor};
///
/// /// Fixed point, in 256ths.
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// struct Fixed(i32);
///
/// impl Storage for Fixed {
///     type Factors = WholeFactor;
///
///     fn scale<C: Conversion>(self) -> Self {
///         // In a `const` block, a factor that is too large stops the build.
///         let factor = const {
///             match C::FACTOR_FRACTION {
///                 Some((factor, 1)) if factor <= i32::MAX as u128 => factor as i32,
///                 _ => panic!("this factor overflows `Fixed`"),
///             }
///         };
///         Self(self.0 * factor)
///     }
/// }
///
/// assert_eq!(q!((Fixed(128)) ft).value_in::<Inch>(), Fixed(6 * 256));
/// assert_eq!(q!((Fixed(128)) ft), q!((Fixed(6 * 256)) in));
/// ```
///
/// Sums and comparisons of different units scale both sides, then use the type's own operators. A `Storage` type may
/// also multiply or divide a quantity from the right as a bare number.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be converted between units",
    label = "`{Self}` does not implement `units::storage::Storage`",
    note = "for a type of another crate, enable the feature of `units` that has that crate's name"
)]
pub trait Storage: Clone {
    /// The factors that [`scale`](Self::scale) can apply. A conversion that needs another does not compile.
    type Factors: FactorSet;

    /// Multiplies by the factor of `C`, and ignores its offset.
    #[must_use]
    fn scale<C: Conversion>(self) -> Self;

    /// Multiplies by the factor of `C` and adds its offset.
    ///
    /// Without this method, points convert only between scales with the same zero, and any other conversion fails to
    /// build.
    #[inline]
    #[must_use]
    fn scale_point<C: Conversion>(self) -> Self {
        const { assert!(C::EXACT_OFFSET.is_zero(), "this number type does not implement `Storage::scale_point`") };
        self.scale::<C>()
    }

    /// Runs `task.primitive()` for a primitive number, and `task.other()` for any other type.
    #[doc(hidden)]
    #[inline]
    fn by_class<Task: ByClass<Self>>(task: Task) -> Task::Output {
        task.other()
    }

    // The methods below combine two numbers in different units. `L` converts the left one and `R` the right one, to the
    // unit of the result. Exact types replace them, so that nothing overflows on the way to a result that fits.

    /// Gives `test` two numbers that compare as `left`, converted by `C`, does with `right`.
    #[doc(hidden)]
    #[inline]
    fn compare_scaled<C: Conversion, R>(left: &Self, right: &Self, test: impl FnOnce(&Self, &Self) -> R) -> R {
        const {
            assert!(
                factors::can_compare::<Self::Factors, C>(),
                "comparing these units takes a factor that this number type does not allow; convert one side first"
            );
        }
        if const { C::EXACT_OFFSET.is_zero() } {
            test(&left.clone().scale::<SourceToCommon<C>>(), &right.clone().scale::<TargetToCommon<C>>())
        } else {
            test(&left.clone().scale_point::<C>(), right)
        }
    }

    #[doc(hidden)]
    #[inline]
    #[must_use]
    fn add_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self
    where
        Self: Add<Output = Self>,
    {
        left.scale::<L>() + right.scale::<R>()
    }

    /// Applies the offset of `L` too, which a point minus a point needs.
    #[doc(hidden)]
    #[inline]
    #[must_use]
    fn subtract_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self
    where
        Self: Sub<Output = Self>,
    {
        left.scale_point::<L>() - right.scale::<R>()
    }

    #[doc(hidden)]
    #[inline]
    #[must_use]
    fn remainder_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self
    where
        Self: Rem<Output = Self>,
    {
        left.scale::<L>() % right.scale::<R>()
    }

    #[doc(hidden)]
    #[inline]
    fn add_assign_scaled<R: Conversion>(left: &mut Self, right: Self)
    where
        Self: AddAssign,
    {
        *left += right.scale::<R>();
    }

    #[doc(hidden)]
    #[inline]
    fn subtract_assign_scaled<R: Conversion>(left: &mut Self, right: Self)
    where
        Self: SubAssign,
    {
        *left -= right.scale::<R>();
    }

    #[doc(hidden)]
    #[inline]
    fn remainder_assign_scaled<R: Conversion>(left: &mut Self, right: Self)
    where
        Self: RemAssign,
    {
        *left %= right.scale::<R>();
    }
}

/// The compound assignments of `Storage`, for a type that has its own sums and remainder. Each keeps the unit on the left.
macro_rules! assignments_from_sums {
    () => {
        #[inline]
        fn add_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
            *left = Self::add_scaled::<$crate::storage::conversion::Unchanged, R>(*left, right);
        }

        #[inline]
        fn subtract_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
            *left = Self::subtract_scaled::<$crate::storage::conversion::Unchanged, R>(*left, right);
        }

        #[inline]
        fn remainder_assign_scaled<R: Conversion>(left: &mut Self, right: Self) {
            *left = Self::remainder_scaled::<$crate::storage::conversion::Unchanged, R>(*left, right);
        }
    };
}
pub(crate) use assignments_from_sums;
