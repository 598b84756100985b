//! Uniform ranges of quantities, points and levels. Each draws the very number that its bare range would.

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

use crate::quantity::{Level, Point, Quantity};

/// Draws values of the type `V` with `S`, the sampler of their bare number.
pub struct InUnit<V, S>(S, PhantomData<fn() -> V>);

impl<V, S: Clone> Clone for InUnit<V, S> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<V, S: Copy> Copy for InUnit<V, S> {}

impl<V, S: Debug> Debug for InUnit<V, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

macro_rules! uniform {
    ($($wrapper:ident)*) => {$(
        impl<U, T: SampleUniform> SampleUniform for $wrapper<U, T> {
            type Sampler = InUnit<Self, T::Sampler>;
        }

        impl<U, T: SampleUniform> UniformSampler for InUnit<$wrapper<U, T>, T::Sampler> {
            type X = $wrapper<U, T>;

            #[inline]
            fn new<L: SampleBorrow<Self::X>, H: SampleBorrow<Self::X>>(low: L, high: H) -> Result<Self, Error> {
                Ok(Self(T::Sampler::new(&low.borrow().value, &high.borrow().value)?, PhantomData))
            }

            #[inline]
            fn new_inclusive<L: SampleBorrow<Self::X>, H: SampleBorrow<Self::X>>(low: L, high: H) -> Result<Self, Error> {
                Ok(Self(T::Sampler::new_inclusive(&low.borrow().value, &high.borrow().value)?, PhantomData))
            }

            #[inline]
            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
                $wrapper::wrap(self.0.sample(rng))
            }

            #[inline]
            fn sample_single<R: Rng + ?Sized, L: SampleBorrow<Self::X>, H: SampleBorrow<Self::X>>(
                low: L,
                high: H,
                rng: &mut R,
            ) -> Result<Self::X, Error> {
                T::Sampler::sample_single(&low.borrow().value, &high.borrow().value, rng).map($wrapper::wrap)
            }

            #[inline]
            fn sample_single_inclusive<R: Rng + ?Sized, L: SampleBorrow<Self::X>, H: SampleBorrow<Self::X>>(
                low: L,
                high: H,
                rng: &mut R,
            ) -> Result<Self::X, Error> {
                T::Sampler::sample_single_inclusive(&low.borrow().value, &high.borrow().value, rng).map($wrapper::wrap)
            }
        }
    )*};
}

uniform!(Quantity Point Level);
