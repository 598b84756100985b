//! Binary integers as types, for large exponents, fractions and logarithms.
//!
//! They are in two's complement with the lowest bit outermost: 6 is `Even<Odd<PlusOne>>`. `Twice` and `TwicePlusOne`
//! build them, and never give `Even<Nought>`, `Odd<Nought>` or `Odd<MinusOne>`, so each number has one form.

use core::marker::PhantomData;

use super::exponent::{Exponent, Fractional, Reduced};
use super::logic::{Bool, Order};
use super::spell::{Const, Literal};

pub enum Nought {}
pub enum PlusOne {}
pub enum MinusOne {}
/// Twice `T`.
pub struct Even<T>(PhantomData<T>);
/// Twice `T`, plus one.
pub struct Odd<T>(PhantomData<T>);

pub trait Int: Exponent {
    const VALUE: i64;
    type Twice: Int;
    type TwicePlusOne: Int;
    type Next: Int;
    type Previous: Int;
    /// Every bit flipped: `-self - 1`.
    type Flipped: Int;
    type Negated: Int;
    type Plus<R: Int>: Int;
    /// This plus `Even<H>`.
    type PlusEven<H: Int>: Int;
    /// This plus `Odd<H>`.
    type PlusOdd<H: Int>: Int;
    type Times<R: Int>: Int;
    /// Division by a positive `D`, rounded down.
    type Quotient<D: Int>: Int;
    type Remainder<D: Int>: Int;
    /// The greatest common divisor with `A`. This must not be negative.
    type Gcd<A: Int>: Int;
    /// The exponent `N / Self`, where the two have no common divisor.
    type Under<N: Int>: Exponent;
    /// The exponent `N / Self` for any whole `N`, reduced to lowest terms.
    type Dividing<N: Exponent>: Exponent;
    /// The same number as a const generic.
    type Literal: Literal;
}

pub type Plus<A, B> = <A as Int>::Plus<B>;
pub type Minus<A, B> = Plus<A, <B as Int>::Negated>;
pub type Times<A, B> = <A as Int>::Times<B>;
pub type IsNegative<A> = <<A as Exponent>::Sign as Order>::IsLess;
pub type Twice<A> = <A as Int>::Twice;
pub type TwicePlusOne<A> = <A as Int>::TwicePlusOne;
type IfNegative<A, Then, Else> = <IsNegative<A> as Bool>::IfInt<Then, Else>;

/// One step of long division, where `Carried` is the remainder so far with the next bit brought down.
type QuotientStep<High, Carried, D> = IfNegative<Minus<Carried, D>, Twice<High>, TwicePlusOne<High>>;
type RemainderStep<Carried, D> = IfNegative<Minus<Carried, D>, Carried, Minus<Carried, D>>;
type SignedFraction<N, D> = Reduced<IfNegative<D, <N as Int>::Negated, N>, IfNegative<D, <D as Int>::Negated, D>>;

impl Int for Nought {
    const VALUE: i64 = 0;
    type Twice = Self;
    type TwicePlusOne = PlusOne;
    type Next = PlusOne;
    type Previous = MinusOne;
    type Flipped = MinusOne;
    type Negated = Self;
    type Plus<R: Int> = R;
    type PlusEven<H: Int> = Even<H>;
    type PlusOdd<H: Int> = Odd<H>;
    type Times<R: Int> = Self;
    type Quotient<D: Int> = Self;
    type Remainder<D: Int> = Self;
    type Gcd<A: Int> = A;
    type Under<N: Int> = Fractional<N, Self>;
    type Dividing<N: Exponent> = Fractional<N::Numerator, Self>;
    type Literal = Const<0>;
}

impl Int for PlusOne {
    const VALUE: i64 = 1;
    type Twice = Even<Self>;
    type TwicePlusOne = Odd<Self>;
    type Next = Even<Self>;
    type Previous = Nought;
    type Flipped = Even<MinusOne>;
    type Negated = MinusOne;
    type Plus<R: Int> = R::Next;
    type PlusEven<H: Int> = H::TwicePlusOne;
    type PlusOdd<H: Int> = Twice<H::Next>;
    type Times<R: Int> = R;
    type Quotient<D: Int> = QuotientStep<Nought, Self, D>;
    type Remainder<D: Int> = RemainderStep<Self, D>;
    type Gcd<A: Int> = Self;
    type Under<N: Int> = N;
    type Dividing<N: Exponent> = N;
    type Literal = Const<1>;
}

impl Int for MinusOne {
    const VALUE: i64 = -1;
    type Twice = Even<Self>;
    type TwicePlusOne = Self;
    type Next = Nought;
    type Previous = Even<Self>;
    type Flipped = Nought;
    type Negated = PlusOne;
    type Plus<R: Int> = R::Previous;
    type PlusEven<H: Int> = TwicePlusOne<H::Previous>;
    type PlusOdd<H: Int> = H::Twice;
    type Times<R: Int> = R::Negated;
    type Quotient<D: Int> = Self;
    type Remainder<D: Int> = D::Previous;
    type Gcd<A: Int> = PlusOne;
    type Under<N: Int> = N::Negated;
    type Dividing<N: Exponent> = N::Negate;
    type Literal = Const<-1>;
}

impl<T: Int> Int for Even<T> {
    const VALUE: i64 = 2 * T::VALUE;
    type Twice = Even<Self>;
    type TwicePlusOne = Odd<Self>;
    type Next = T::TwicePlusOne;
    type Previous = TwicePlusOne<T::Previous>;
    type Flipped = TwicePlusOne<T::Flipped>;
    type Negated = Even<T::Negated>;
    type Plus<R: Int> = R::PlusEven<T>;
    type PlusEven<H: Int> = Twice<T::Plus<H>>;
    type PlusOdd<H: Int> = TwicePlusOne<T::Plus<H>>;
    type Times<R: Int> = Twice<T::Times<R>>;
    type Quotient<D: Int> = QuotientStep<T::Quotient<D>, Twice<T::Remainder<D>>, D>;
    type Remainder<D: Int> = RemainderStep<Twice<T::Remainder<D>>, D>;
    type Gcd<A: Int> = <A::Remainder<Self> as Int>::Gcd<Self>;
    type Under<N: Int> = Fractional<N, Self>;
    type Dividing<N: Exponent> = SignedFraction<N::Numerator, Self>;
    type Literal = <T::Literal as Literal>::Twice;
}

impl<T: Int> Int for Odd<T> {
    const VALUE: i64 = 2 * T::VALUE + 1;
    type Twice = Even<Self>;
    type TwicePlusOne = Odd<Self>;
    type Next = Twice<T::Next>;
    type Previous = Even<T>;
    type Flipped = Twice<T::Flipped>;
    type Negated = TwicePlusOne<T::Flipped>;
    type Plus<R: Int> = R::PlusOdd<T>;
    type PlusEven<H: Int> = TwicePlusOne<T::Plus<H>>;
    type PlusOdd<H: Int> = Twice<<T::Plus<H> as Int>::Next>;
    type Times<R: Int> = Plus<Twice<T::Times<R>>, R>;
    type Quotient<D: Int> = QuotientStep<T::Quotient<D>, TwicePlusOne<T::Remainder<D>>, D>;
    type Remainder<D: Int> = RemainderStep<TwicePlusOne<T::Remainder<D>>, D>;
    type Gcd<A: Int> = <A::Remainder<Self> as Int>::Gcd<Self>;
    type Under<N: Int> = Fractional<N, Self>;
    type Dividing<N: Exponent> = SignedFraction<N::Numerator, Self>;
    type Literal = <T::Literal as Literal>::TwicePlusOne;
}
