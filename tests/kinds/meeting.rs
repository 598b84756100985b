//! Asks the compiler whether two units may be compared.

use std::marker::PhantomData;

use units::Compatible;

pub struct Pair<U, V>(PhantomData<(U, V)>);

/// This constant exists only where the bound holds, and hides the trait's.
impl<U: Compatible<V>, V> Pair<U, V> {
    pub const MEET: bool = true;
}

pub trait Otherwise {
    const MEET: bool = false;
}

impl<U, V> Otherwise for Pair<U, V> {}

/// Checks both orders of each pair.
macro_rules! assert_meeting {
    ($expected:literal: $($left:ty, $right:ty;)+) => {{
        #[allow(unused_imports, reason = "it is used only for pairs that do not meet")]
        use $crate::meeting::{Otherwise, Pair};
        for (pair, found) in [$((stringify!($left, $right), [Pair::<$left, $right>::MEET, Pair::<$right, $left>::MEET])),+] {
            assert_eq!(found, [$expected; 2], "{pair}");
        }
    }};
}
pub(crate) use assert_meeting;
