//! Release loops, typed and by hand, in instructions as valgrind counts them.

use std::fmt::Debug;
use std::hint::black_box;

use units::dynamic::Registry;
use units::prelude::*;

use crate::Result;
use crate::callgrind::count_within;
use crate::table::{Row, Table};

const LENGTH: usize = 100_000;

struct Loop {
    work: &'static str,
    /// Runs the typed side if given `true`, and returns its results as text.
    run: fn(bool) -> String,
}

/// valgrind counts only within this function.
#[inline(never)]
fn counted(work: &mut dyn FnMut()) {
    black_box(work)();
}

fn run_over<T: From<u16>, A: Copy, B: Copy, R: Default + Clone + Debug>(
    (first, second): (impl Fn(T) -> A, impl Fn(T) -> B),
    body: impl Fn(A, B) -> R,
) -> String {
    let mut random = fastrand::Rng::with_seed(1);
    let firsts: Vec<A> = (0..LENGTH).map(|_| first(random.u16(1..1000).into())).collect();
    let seconds: Vec<B> = (0..LENGTH).map(|_| second(random.u16(1..1000).into())).collect();
    let mut results = vec![R::default(); LENGTH];
    counted(&mut || {
        for ((result, &a), &b) in results.iter_mut().zip(&firsts).zip(&seconds) {
            *result = body(a, b);
        }
    });
    format!("{results:?}")
}

macro_rules! loops {
    ($($work:literal, $number:ty: |$a:ident $first:tt, $b:ident $second:tt| $typed:expr, $bare:expr;)*) => {
        #[allow(unused_variables, reason = "a conversion has one operand")]
        #[allow(clippy::cast_possible_truncation, reason = "as a person would write it")]
        const LOOPS: &[Loop] = &[$(Loop {
            work: $work,
            run: |is_typed| {
                if is_typed {
                    run_over((|x: $number| q!(x $first), |x: $number| q!(x $second)), |$a, $b| $typed)
                } else {
                    run_over((|x: $number| x, |x: $number| x), |$a, $b| $bare)
                }
            },
        }),*];
    };
}

loops! {
    "f64 ½ m v² to J", f64: |m kg, v (m/s)| (0.5 * m * v * v).value_in::<Joule>(), 0.5 * m * v * v;
    "f64 km/h to m/s", f64: |v (km/h), b m| v.value_in::<u!(m/s)>(), v * (5.0 / 18.0);
    "f64 km + m", f64: |a km, b m| (a + b).value(), a * 1000.0 + b;
    "f64 ft < in, right at infinity too", f64: |a ft, b in| a < b, (if b.is_infinite() { a } else { a * 12.0 }) < b;
    "f64 m < m", f64: |a m, b m| a < b, a < b;
    "f64 °C to °F", f64: |t degC, b m| t.value_in::<Fahrenheit>(), t * 1.8 + 32.0;
    "f64 √(m m)", f64: |a m, b m| (a * b).sqrt().value(), (a * b).sqrt();
    "f32 mV / kΩ to mA", f32: |v mV, r kohm| (v / r).value_in::<u!(mA)>(), v / r / 1000.0;
    "i32 V to mV", i32: |v V, b m| v.value_in::<u!(mV)>(), v * 1000;
    "i32 km + m", i32: |a km, b m| (a + b).value(), a * 1000 + b;
    "i32 km < m, with no overflow", i32: |a km, b m| a < b, i64::from(a) * 1000 < i64::from(b);
    "i32 m to km, truncated", i32: |a m, b m| a.to_truncated::<u!(km)>().value(), a / 1000;
    "i32 km to mi, truncated", i32: |a km, b m| a.to_truncated::<u!(mi)>().value(), (i64::from(a) * 15625 / 25146) as i32;
    "i32 km to m, checked", i32: |a km, b m| a.checked_to::<Metre>().map(Quantity::value), a.checked_mul(1000);
    "i32 °C to mK", i32: |t degC, b m| t.value_in::<u!(mK)>(), t * 1000 + 273_150;
    "u64 s − ms", u64: |a s, b ms| (a - b).value(), a * 1000 - b;
    "i64 mA × mV", i64: |i mA, v mV| (i * v).value_in::<u!(uW)>(), i * v;
    "f64 km + m, of kinds", f64: |a km, b m| (q!((a.value()) km: Radius) + q!((b.value()) m: Width)).value(), a * 1000.0 + b;
    "f64 dBm + dB to dBW", f64: |a dBm, b dB| (a + b).value_in::<u!(dBW)>(), a + b - 30.0;
    "i32 dBm − dBW", i32: |a dBm, b dBW| (a - b).value(), a - (b + 30);
    "i32 `div_to`, V / kΩ to µA, rounded", i32: |v V, r kohm| v.div_to::<u!(uA)>(r).value(), divide_rounded(i64::from(v) * 1000, r.into());
    "f64 `div_to`, V / kΩ to µA", f64: |v V, r kohm| v.div_to::<u!(uA)>(r).value(), v / r * 1000.0;
}

units! {
    kind Width = m;
    kind Radius: Width;
}

/// The nearest whole quotient, with halves away from zero. It panics as `div_to` does.
fn divide_rounded(above: i64, below: i64) -> i32 {
    let (size, divisor) = (above.unsigned_abs(), below.unsigned_abs());
    let rounded = (size / divisor + u64::from(size % divisor * 2 >= divisor)).cast_signed();
    i32::try_from(if (above < 0) == (below < 0) { rounded } else { -rounded }).expect("the quotient fits")
}

/// Its factor and offset are known only at run time, on both sides.
const SLICE: Loop = Loop {
    work: "`apply_slice`, °C to °F",
    run: |is_typed| {
        let converter = Registry::standard().converter("°C", "°F").expect("both are standard units");
        let (factor, offset) = black_box((1.8, 32.0));
        let mut values: Vec<f64> = (0..LENGTH).map(|value| value as f64).collect();
        if is_typed {
            counted(&mut || converter.apply_slice(&mut values));
        } else {
            counted(&mut || values.iter_mut().for_each(|value| *value = *value * factor + offset));
        }
        format!("{values:?}")
    },
};

/// Each loop with its limit.
fn all() -> Vec<(&'static Loop, f64)> {
    LOOPS.iter().map(|each| (each, 1.0)).chain([(&SLICE, 1.05)]).collect()
}

pub fn run_one(index: usize, side: &str) {
    black_box((all()[index].0.run)(side == "typed"));
}

pub fn measure(table: &mut Table) -> Result<()> {
    for (index, (Loop { work, run }, limit)) in all().into_iter().enumerate() {
        if run(true) != run(false) {
            return Err(format!("the two sides of `{work}` give different results").into());
        }
        let (ours, theirs) = (instructions(index, "typed")?, instructions(index, "bare")?);
        table.add(Row { work, beside: "By hand", unit: "instr.", ours, theirs, limit: Some(limit) });
    }
    Ok(())
}

/// Per element.
fn instructions(index: usize, side: &str) -> Result<f64> {
    let (count, _) =
        count_within("*loops::counted*", &std::env::current_exe()?, &["--loop", &index.to_string(), side])?;
    Ok(count / LENGTH as f64)
}
