//! The scale or the offset of a definition, as an exact number.

use alloc::format;
use alloc::vec::Vec;

use units_syntax::Ratio;

use crate::dynamic::unit::PowerList;
use crate::model::Base;

/// The size of a finite float that is not zero, taken as the shortest decimal that reads back as it. So `0.3048` is
/// exactly that, and a definition that is printed and read again has the same meaning.
///
/// Only small primes are taken out: they are what cancels against declared units, and a magnitude takes any base.
pub fn magnitude(value: f64) -> PowerList {
    let text = format!("{:e}", value.abs());
    let (mantissa, power) = text.split_once('e').unwrap_or_default();
    let (mut rest, mut tens) = (0, power.parse::<i32>().unwrap_or(0) + 1);
    for digit in mantissa.bytes().filter(u8::is_ascii_digit) {
        (rest, tens) = (rest * 10 + u64::from(digit - b'0'), tens - 1);
    }
    let mut powers = Vec::new();
    for divisor in (3..128).step_by(2).chain([2]) {
        let mut count = if matches!(divisor, 2 | 5) { tens } else { 0 };
        while rest.is_multiple_of(divisor) {
            (rest, count) = (rest / divisor, count + 1);
        }
        powers.extend((count != 0).then_some((Base::Number(divisor), Ratio::whole(count))));
    }
    powers.extend((rest != 1).then_some((Base::Number(rest), Ratio::ONE)));
    PowerList::Owned(powers.into())
}
