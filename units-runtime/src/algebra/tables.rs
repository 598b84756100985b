//! The tables behind [`Tabled`] and [`SmallPrime`], and the aliases that `u!` writes.

#[allow(clippy::wildcard_imports, reason = "the table names every one")]
use super::exponent::small::*;
use super::integer::{Even, MinusOne, Nought, Odd, PlusOne};
use super::key::{KeyByte, KeyEnd, X0, X1, X2, X3, X4, X5, X6, X7, X8, X9, XA, XB, XC, XD, XE, XF};
use super::lead::{L0, L1, L2, L3, L4, L5, L6, L7, L8, L9, L10};
use super::magnitude::{Prime, SmallPrime};
use super::spell::{Const, Tabled, TabledFraction, Tuple, Untabled};
use super::terms::{NoTerms, TimesTerm};

units_macros::number_tables!();
