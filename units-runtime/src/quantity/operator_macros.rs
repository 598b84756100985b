//! The macros that write the operators which quantities, points and levels have alike, or lack alike.

/// The three forms of an operator with references, from its form with values.
macro_rules! by_reference {
    ($Operator:ident $method:ident: $Left:ident, $Right:ident) => {
        by_reference!(@form $Operator $method: $Left, $Right, &$Left<U, T>, $Right<V, T>);
        by_reference!(@form $Operator $method: $Left, $Right, $Left<U, T>, &$Right<V, T>);
        by_reference!(@form $Operator $method: $Left, $Right, &$Left<U, T>, &$Right<V, T>);
    };
    (@form $Operator:ident $method:ident: $Left:ident, $Right:ident, $This:ty, $Other:ty) => {
        impl<U, V, T: Clone> $Operator<$Other> for $This
        where
            $Left<U, T>: $Operator<$Right<V, T>>,
        {
            type Output = <$Left<U, T> as $Operator<$Right<V, T>>>::Output;

            #[inline(always)]
            fn $method(self, other: $Other) -> Self::Output {
                $Left::<U, T>::wrap(self.value.clone()).$method($Right::<V, T>::wrap(other.value.clone()))
            }
        }
    };
}
pub(super) use by_reference;

/// Operators such as `+=`, with a quantity on the right. `$accumulate` is the function of `Accumulates` for each.
macro_rules! accumulation {
    ($Value:ident: $($Operator:ident $method:ident $accumulate:ident),*) => {$(
        /// Keeps the unit on the left.
        impl<U: Relates<V, Relation: Accumulates<T>>, V, T: $Operator> $Operator<Quantity<V, T>> for $Value<U, T> {
            #[inline(always)]
            fn $method(&mut self, other: Quantity<V, T>) {
                U::Relation::$accumulate(&mut self.value, other.value);
            }
        }

        impl<U, V, T> $Operator<&Quantity<V, T>> for $Value<U, T>
        where
            U: Relates<V, Relation: Accumulates<T>>,
            T: $Operator + Clone,
        {
            #[inline(always)]
            fn $method(&mut self, other: &Quantity<V, T>) {
                U::Relation::$accumulate(&mut self.value, other.value.clone());
            }
        }
    )*};
}
pub(super) use accumulation;

/// Implements an operator under a bound that never holds, so that the error has the message of that bound's trait.
/// `$Blamed` is the parameter with that bound. An operator with no `=> Output` is one that assigns.
macro_rules! refuse {
    ([$($parameters:tt)*] $Left:ty, $Operator:ident $method:ident, $Right:ty => $Output:ty, $Blamed:ident) => {
        #[doc(hidden)]
        impl<$($parameters)*> $Operator<$Right> for $Left {
            type Output = $Output;

            fn $method(self, _: $Right) -> $Output {
                $Blamed::refuse()
            }
        }
    };
    ([$($parameters:tt)*] $Left:ty, $Operator:ident $method:ident, $Right:ty, $Blamed:ident) => {
        #[doc(hidden)]
        impl<$($parameters)*> $Operator<$Right> for $Left {
            fn $method(&mut self, _: $Right) {
                $Blamed::refuse()
            }
        }
    };
}
pub(super) use refuse;

/// Refuses what a place on a scale cannot do. The three traits carry the messages: for a sum of two places, for a
/// product with one, and for a place where a difference belongs.
///
/// Each unmet bound is on the right side, which rustc does not know yet when it looks for the operator.
macro_rules! refuse_arithmetic {
    ($Place:ident, $Sum:ident, $Product:ident, $AsDifference:ident) => {
        refuse!([U, V: $Sum, T] $Place<U, T>, Add add, $Place<V, T> => Self, V);
        refuse!([U, V: $Sum, T] $Place<U, T>, AddAssign add_assign, $Place<V, T>, V);
        refuse!([U, V: $AsDifference, T] $Place<U, T>, SubAssign sub_assign, $Place<V, T>, V);
        refuse!([U, V: $AsDifference, T] Quantity<U, T>, Sub sub, $Place<V, T> => Self, V);
        refuse!([U, V: $AsDifference, T] Quantity<U, T>, AddAssign add_assign, $Place<V, T>, V);
        refuse!([U, V: $AsDifference, T] Quantity<U, T>, SubAssign sub_assign, $Place<V, T>, V);
        refuse!([U, T, R: $Product] $Place<U, T>, Mul mul, R => Self, R);
        refuse!([U, T, R: $Product] $Place<U, T>, Div div, R => Self, R);
        refuse!([U, T, R: $Product] $Place<U, T>, MulAssign mul_assign, R, R);
        refuse!([U, T, R: $Product] $Place<U, T>, DivAssign div_assign, R, R);
        refuse_arithmetic!(@numbers $Place, $Product: f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    };
    (@numbers $Place:ident, $Product:ident: $($Number:ty)*) => {$(
        refuse!([U: $Product] $Number, Mul mul, $Place<U, $Number> => $Place<U, $Number>, U);
        refuse!([U: $Product] $Number, Div div, $Place<U, $Number> => $Place<U, $Number>, U);
    )*};
}
pub(super) use refuse_arithmetic;
