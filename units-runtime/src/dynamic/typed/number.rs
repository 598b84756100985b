//! From a text to a primitive number in the unit of a type.
//!
//! [`read_fully`] defines the result. [`read`] first tries a quicker way for a plain number, which gives the same.

use units_syntax::grammar::{MAX_LENGTH, Numeral};

use super::float::{FloatConversion, to_double, to_single};
use super::integer::to_integer;
use super::memo::{Key, Memo, with_memo};
use super::prepared::{Prepared, is_float, narrowed};
use super::reader::{Reader, Writer};
use super::target::Target;
use crate::dynamic::error::Error;
use crate::dynamic::notation::Parts;
use crate::dynamic::notation::human::{self, UnitInText};
use crate::dynamic::rules::OutlinedUnit;
use crate::dynamic::unit::SAVES_FLASH;
use crate::storage::Scalar;
use crate::storage::cast::{NumberClass, cast};

#[inline]
pub fn read<T: Scalar>(text: &str, target: &'static Target, writer: Writer) -> Result<T, Error> {
    if const { matches!(T::PRIMITIVE_NUMBER_CLASS, NumberClass::Double) } {
        read_double(text, target, writer).map(cast)
    } else if const { matches!(T::PRIMITIVE_NUMBER_CLASS, NumberClass::Single) } {
        read_single(text, target, writer).map(cast)
    } else {
        read_either_way(text, target, writer)
    }
}

/// Each float has a function that is not generic, so that it is compiled once with the library, and not again on every
/// build of the user's crate.
#[inline(never)]
fn read_double(text: &str, target: &'static Target, writer: Writer) -> Result<f64, Error> {
    read_either_way(text, target, writer)
}

#[inline(never)]
fn read_single(text: &str, target: &'static Target, writer: Writer) -> Result<f32, Error> {
    read_either_way(text, target, writer)
}

#[inline]
fn read_either_way<T: Scalar>(text: &str, target: &'static Target, writer: Writer) -> Result<T, Error> {
    match read_quickly(text, target, writer) {
        Some(number) => Ok(number),
        None => read_fully(text, &Reader::new(target, writer)),
    }
}

#[inline(never)]
pub fn read_fully<T: Scalar>(text: &str, reader: &Reader<'_>) -> Result<T, Error> {
    of_parts(text, &reader.quantity(text)?, reader.target)
}

/// The number that `parts` make in the target's unit. `text` is for the message.
#[inline]
pub fn of_parts<T: Scalar>(text: &str, parts: &Parts<'_>, target: &Target) -> Result<T, Error> {
    // The choice is made in a `const`, so that a program holds only the code for its own number types.
    if const { matches!(T::PRIMITIVE_NUMBER_CLASS, NumberClass::Double) } {
        to_double(parts, target).map(cast)
    } else if const { matches!(T::PRIMITIVE_NUMBER_CLASS, NumberClass::Single) } {
        to_single(text, parts, target).map(cast)
    } else {
        to_integer(text, parts, target)
    }
}

/// Reads a plain number and one unit, whose conversion is remembered where there is `std`.
#[inline]
pub fn read_quickly<T: Scalar>(text: &str, target: &'static Target, writer: Writer) -> Option<T> {
    if SAVES_FLASH || text.len() > MAX_LENGTH {
        return None;
    }
    with_memo(|memo| read_with_memo(memo, text, target, writer))
}

/// Kept apart, so that the access to the thread's memo stays small enough to be inlined.
#[inline(never)]
fn read_with_memo<T: Scalar>(memo: &mut Memo, text: &str, target: &'static Target, writer: Writer) -> Option<T> {
    let (written, numeral, rest) = human::split_plain_value(text)?;
    let follows_one_digit = written.len() == 1 && !rest.starts_with(' ');
    let key = Key { target, writer, is_float: is_float::<T>(), follows_one_digit };
    if let Some(prepared) = memo.recall(key, rest) {
        return prepared.apply(written, numeral);
    }
    if is_float::<T>()
        && let Some(double) = read_by_outline(memo, key, text, written, numeral)
    {
        return narrowed(double);
    }
    prepare_by_terms(memo, key, text, rest)?.apply(written, numeral)
}

/// Converts the `numeral` that `text` starts with, if its unit is in plain symbols, and remembers the conversion.
#[inline(never)]
fn read_by_outline(memo: &mut Memo, key: Key, text: &str, written: &str, numeral: Numeral<'_>) -> Option<f64> {
    let (target, rest) = (key.target, text.get(written.len()..)?);
    let placed = UnitInText::after(text, written, rest);
    // Outlines know nothing of a type's own text, which matters only where that has units of the user's.
    // A missing unit reads as `1`, which few types take.
    if target.scope.is_extended() || placed.unit == "1" {
        return None;
    }
    let mut outlined = OutlinedUnit::new();
    if !human::outline_unit(target.scope, placed, &mut outlined) {
        return None;
    }
    let prepared = Prepared::Float(FloatConversion::new(&target.outline_converter(&outlined)?)?);
    let double = prepared.apply(written, numeral);
    memo.remember(key, rest, prepared);
    double
}

/// Finds and remembers the conversion from the `rest` of a `text`. `None` for a fault, and for a value in several parts.
#[inline(never)]
fn prepare_by_terms(memo: &mut Memo, key: Key, text: &str, rest: &str) -> Option<Prepared> {
    let parts = Reader::new(key.target, key.writer).quantity(text).ok().filter(|parts| parts.smaller.is_empty())?;
    let prepared = Prepared::new(&parts.first.unit, key.target, key.is_float)?;
    memo.remember(key, rest, prepared);
    Some(prepared)
}

#[cfg(test)]
mod tests {
    use alloc::format;
    use alloc::string::{String, ToString};

    use super::*;
    use crate::algebra::One;
    use crate::catalogue::all::{Celsius, Degree, Foot, Kelvin, Metre, Percent, unit_dBm};
    use crate::catalogue::prefixes::types::Milli;

    const NUMBERS: &str = "5|50|0|-0|+7|-40|2.5|.5|5.|1_0|8.2|1e3|1.5e-3|-2.54E+2|0.1234567890123456789|12345678901234567890\
        |1e-320|1e310|0e999|1.7e308|7.038531e-26|9007199254740993|127|128|1 500|1,5|1/2|inf|273.15|1e-22|1e23";
    const UNITS: &str = "| m|m| km|km| mm| in| miles| ft3|ft3|m2| K| °C|°F| C| Δ°C| %|%| ppm| deg|'| dBW| dBm| W| mW|e| Em|Em\
        | ft 3 in|ft3 in| x1000 m| x 20 m| 1| (100 km)| Qm| qm| Grad|  m| m | kg|-inch| rad| kilofeet";

    fn agree<T: Scalar>(text: &str, target: &'static Target, writer: Writer) -> bool {
        let shown = |result: Result<T, Error>| result.map(|number| format!("{number:e}")).map_err(|it| it.to_string());
        let expected: Result<String, String> = shown(read_fully(text, &Reader::new(target, writer)));
        assert_eq!(shown(read(text, target, writer)), expected, "{text:?} as {}", core::any::type_name::<T>());
        read_quickly::<T>(text, target, writer).is_some()
    }

    #[test]
    fn the_quick_way_and_its_memo_change_no_result_and_no_message() {
        let targets = [
            Target::quantity::<Metre>(),
            Target::quantity::<Milli<Metre>>(),
            Target::quantity::<crate::algebra::Pow<Foot, 3>>(),
            Target::quantity::<Celsius>(),
            Target::point::<Celsius>(),
            Target::point::<Milli<Kelvin>>(),
            Target::quantity::<One>(),
            Target::quantity::<Percent>(),
            Target::quantity::<Degree>(),
            Target::level::<unit_dBm>(),
        ];
        let (mut random, mut quick) = (fastrand::Rng::with_seed(24), 0);
        let pick = |random: &mut fastrand::Rng, list: &'static str| {
            list.split('|').nth(random.usize(..list.split('|').count())).unwrap()
        };
        // One unit meets several numbers, types and writers in a row, so that a key that left one out would show.
        for _ in 0..400 {
            let unit = pick(&mut random, UNITS);
            for _ in 0..25 {
                let text = [pick(&mut random, NUMBERS), unit].concat();
                let target = targets[random.usize(..targets.len())];
                let writer = if random.bool() { Writer::Person } else { Writer::LibraryOrPerson };
                quick += usize::from(match random.u8(..4) {
                    0 => agree::<f64>(&text, target, writer),
                    1 => agree::<f32>(&text, target, writer),
                    2 => agree::<i8>(&text, target, writer),
                    _ => agree::<u64>(&text, target, writer),
                });
            }
        }
        assert!(SAVES_FLASH || quick > 300, "only {quick} texts took the quick way");
    }
}
