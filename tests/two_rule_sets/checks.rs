// The start of the generated program. `main.rs` adds a call for each pair.

use std::cmp::Ordering;
use std::marker::PhantomData;

use units::dynamic::{DynQuantity, DynUnit, ErrorKind, Registry};
use units::prelude::*;
use units::si::{Energy, Frequency, Torque};
use units::{AddsTo, Common, Compatible, ConvertsTo, PointConvertsTo, Product, Quotient};

units! {
    system OWN;
    fur(furlong) = 220 yd;
    degRe = 5/4 K, zero 273.15 K;
    base egg: Eggs;
    kind Laying = egg/s;
    kind Hatching = egg/s;
    lay: Laying = egg/d;
    hatch: Hatching = egg/d;
    kind Altitude = m;
    kind Width = m;
    kind Radius: Width;
    kind Bore: Radius;
    kind Thickness: Width;
    gauge: Thickness = 1/10 mm;
    kind Heat: Energy;
    kind Work: Energy;
    kind Dew = K;
    level dBhp = 10 log hp;

    // Long names that start alike, of which some have one size.
    prefixes bulk { sc = 20, gr = 144, dz = 12, doz = 12 }
    base customer_order_line: CustomerOrderLines, prefixes bulk si(k);
    customer_order_item = customer_order_line, prefixes bulk;
    customer_order = 12 customer_order_line;
    customer_order_box = 7/2 customer_order_line;
    base customer_order_note: CustomerOrderNotes, prefixes bulk;
    short_tonne = short_ton;
    kind CustomerWaitingTime = s;
    kind CustomerWaitingRoom = m2;
    kind CustomerWaitingLine = m;
    kind CustomerWaitingRate = 1/s;
}

const LEFT: f64 = 1.1;
const RIGHT: f64 = 2.3;

/// The left operand in the right one's unit, their sum as it prints, and their order.
type Results = (f64, String, Option<Ordering>);

struct Pair<U, V>(PhantomData<(U, V)>);

/// A method call takes this only where the compiler accepts the pair, and otherwise falls back on `Refused`.
impl<U: Unit + ConvertsTo<V> + AddsTo<V> + Compatible<V>, V: Unit> Pair<U, V>
where
    Common<U, V>: Unit,
{
    fn typed(&self) -> Option<Results> {
        let (left, right) = (Quantity::<U>::new(LEFT), Quantity::<V>::new(RIGHT));
        Some((left.value_in::<V>(), (left + right).to_string(), left.partial_cmp(&right)))
    }

    /// Marks do not print, so the kinds that a sum keeps show only in its unit.
    fn typed_sum(&self) -> Option<DynQuantity> {
        Some((Quantity::<U>::new(LEFT) + Quantity::<V>::new(RIGHT)).into())
    }
}

trait Refused {
    fn typed(&self) -> Option<Results> {
        None
    }

    fn typed_sum(&self) -> Option<DynQuantity> {
        None
    }
}

impl<U, V> Refused for Pair<U, V> {}

macro_rules! quantities {
    ($tally:ident, $left:tt, $right:tt) => {{
        let (left, right) = (Quantity::<u!($left)>::new(LEFT), Quantity::<u!($right)>::new(RIGHT));
        let products = [(left * right).to_string(), (left / right).to_string()];
        $tally.check([$left, $right], [left.into(), right.into()], products, Pair::<u!($left), u!($right)>(PhantomData).typed());
    }};
}

/// No text has the mark of a kind, so these values come from their types.
macro_rules! marked {
    ($tally:ident, $left:ty, $right:ty) => {{
        let (left, right) = (Quantity::<$left>::new(LEFT), Quantity::<$right>::new(RIGHT));
        assert_eq!(DynQuantity::from(left).try_div(&right.into()).unwrap().unit(), DynQuantity::from(left / right).unit());
        if let Some(sum) = Pair::<$left, $right>(PhantomData).typed_sum() {
            assert_eq!(DynQuantity::from(left).try_add(&right.into()).unwrap().unit(), sum.unit(), stringify!($left, $right));
        }
        $tally.check_marked(stringify!($left, $right), [left.into(), right.into()], Pair::<$left, $right>(PhantomData).typed());
    }};
}

#[derive(Default)]
struct Tally {
    accepted: usize,
    dimensions_differ: usize,
    kinds_clash: usize,
    /// The pairs with marks that are refused, and those that are accepted.
    marked: [usize; 2],
}

impl Tally {
    fn check(&mut self, texts: [&str; 2], [left, right]: [DynQuantity; 2], products: [String; 2], typed: Option<Results>) {
        let mut registry = Registry::standard().clone();
        registry.add(&OWN).unwrap();
        assert_eq!([left.try_mul(&right), left.try_div(&right)].map(|it| it.unwrap().to_string()), products, "{texts:?}");
        let from_text = registry.convert(LEFT, texts[0], texts[1]).map_err(|error| error.kind());
        assert_eq!(from_text, left.value_in(right.unit()).map_err(|error| error.kind()), "{texts:?}");
        let dynamic = from_text.ok().map(|value| (value, left.try_add(&right).unwrap().to_string(), left.partial_cmp(&right)));
        assert_eq!(dynamic, typed, "{texts:?}");
        assert_eq!(left.try_add(&right).is_ok(), typed.is_some(), "{texts:?}");
        match from_text {
            Ok(_) => self.accepted += 1,
            Err(ErrorKind::Dimension) => self.dimensions_differ += 1,
            Err(ErrorKind::Kind) => self.kinds_clash += 1,
            Err(other) => panic!("{texts:?}: {other:?}"),
        }
    }

    fn check_marked(&mut self, types: &str, [left, right]: [DynQuantity; 2], typed: Option<Results>) {
        let converted = left.value_in(right.unit()).ok();
        let dynamic = converted.map(|value| (value, left.try_add(&right).unwrap().to_string(), left.partial_cmp(&right)));
        assert_eq!(dynamic, typed, "{types}");
        assert_eq!(left.try_add(&right).is_ok(), typed.is_some(), "{types}");
        self.marked[usize::from(typed.is_some())] += 1;
    }

    fn assert_all_outcomes_are_common(&self) {
        assert!(self.accepted > 150 && self.dimensions_differ > 10 && self.kinds_clash > 10);
        assert!(self.marked.iter().all(|&count| count > 15), "{:?}", self.marked);
    }
}

fn points<U: Unit + PointConvertsTo<V>, V: Unit>()
where
    Point<U>: std::ops::Sub<Point<V>, Output: ToString> + PartialOrd<Point<V>>,
{
    let (left, right) = (Point::<U>::new(LEFT), Point::<V>::new(RIGHT));
    let (first, second) = (DynQuantity::from(left), DynQuantity::from(right));
    assert_eq!(first.value_in(&DynUnit::of_point::<V>()), Ok(left.value_in::<V>()), "{left} in {right}");
    assert_eq!(first.typed_point::<V>().map(Point::value), Ok(left.value_in::<V>()), "{left} in {right}");
    assert_eq!(first.partial_cmp(&second), left.partial_cmp(&right), "{left} and {right}");
    // A run-time difference in a unit with no zero prints a `Δ` that its type does not need.
    let plain = |text: String| text.replace('Δ', "");
    assert_eq!(plain(first.try_sub(&second).unwrap().to_string()), plain((left - right).to_string()));
}

macro_rules! levels {
    ($left:ident, $right:ident) => {{
        let (left, right) = (q!(LEFT $left), q!(RIGHT $right));
        let (first, second, linear) = (DynQuantity::from(left), DynQuantity::from(right), DynQuantity::from(right.linear()));
        assert_eq!(first.value_in(second.unit()), Ok(left.value_in::<u!($right)>()), "{left} in {right}");
        assert_eq!(first.partial_cmp(&second), left.partial_cmp(&right), "{left} and {right}");
        assert_eq!(first.try_sub(&second).unwrap().to_string(), (left - right).to_string());
        assert_eq!(first.try_add(&q!(RIGHT Np).into()).unwrap().to_string(), (left + q!(RIGHT Np)).to_string());
        assert_eq!(second.value_in(linear.unit()), Ok(linear.value()), "{right}");
        assert_eq!(linear.value_in(first.unit()), Ok(right.linear().level::<u!($left)>().value()), "{linear} in {left}");
    }};
}

