//! The scale or the offset of a definition, as an exact number.

use alloc::format;
use alloc::vec::Vec;

use units_syntax::Ratio;
use units_syntax::grammar::{Numeral, Scanner};

use crate::dynamic::unit::PowerList;
use crate::model::Base;

/// The primes below this are taken out. The largest that customary units commonly have is the 127 of the inch.
const SMALL_PRIME_LIMIT: u64 = 128;

/// The size of a finite float that is not zero, taken as the shortest decimal that reads back as it. So `0.3048` is
/// exactly that, and a definition that is printed and read again has the same meaning.
///
/// Only small primes are taken out: they are what cancels against declared units, and a magnitude takes any base.
pub fn magnitude(value: f64) -> PowerList {
    let text = format!("{:e}", value.abs());
    let decimal =
        Scanner::new(&text).numeral().and_then(Numeral::decimal).expect("a finite float prints as a short number");
    let mut rest = u64::try_from(decimal.digits).expect("a float prints with at most 17 digits");
    let mut powers = Vec::new();
    // An odd divisor that is not prime finds nothing left to divide.
    for divisor in [2].into_iter().chain((3..SMALL_PRIME_LIMIT).step_by(2)) {
        let mut count = if matches!(divisor, 2 | 5) { decimal.exponent } else { 0 };
        while rest.is_multiple_of(divisor) {
            rest /= divisor;
            count += 1;
        }
        if count != 0 {
            powers.push((Base::Number(divisor), Ratio::whole(count)));
        }
    }
    if rest != 1 {
        powers.push((Base::Number(rest), Ratio::ONE));
    }
    PowerList::Owned(powers.into())
}
