//! Each integration, against the real crate.

/// Whether a type implements a trait, as a value, so that a test can show a refusal beside what is allowed.
macro_rules! implements {
    ($type:ty: $($bound:tt)*) => {{
        struct Probe<T>(std::marker::PhantomData<T>);
        #[allow(dead_code)]
        trait Otherwise {
            const HOLDS: bool = false;
        }
        impl<T> Otherwise for Probe<T> {}
        #[allow(dead_code)]
        impl<T: $($bound)*> Probe<T> {
            const HOLDS: bool = true;
        }
        std::hint::black_box(Probe::<$type>::HOLDS)
    }};
}

mod approximate;
mod bytes;
mod complex;
mod decimals;
mod duration;
mod exact_units;
mod examples;
mod fixed_point;
mod formats;
mod logging;
mod manifest;
mod matrices;
mod ndarrays;
mod numeric_traits;
mod random;
mod rational;
#[cfg(feature = "dynamic")]
mod rounded_text;
mod schemas;
mod stored;
mod stored_bare;
mod stored_by_releases;
mod stored_in_containers;
#[cfg(feature = "dynamic")]
mod stored_in_other_units;
mod stored_in_pairs;
mod stored_levels_and_kinds;
mod stored_pure_numbers;
mod stored_rounded;
mod stored_through_adapters;
mod uom_bridge;
mod vectors;
#[cfg(feature = "dynamic")]
mod weather_station;
