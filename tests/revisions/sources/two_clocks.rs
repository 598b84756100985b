// The old tick is 8 ms and the new one 4 ms. The old scale of grades starts at 10 K, and the new one at 20 K.

use units::dynamic::DynQuantity;
use units::prelude::*;
use units::{Level, Raised};

fn main() {
    let (old_tick, new_tick) = (Quantity::<old::unit_tick>::new(1.0), Quantity::<new::unit_tick>::new(1.0));
    assert_eq!((old_tick + new_tick).value_in::<u!(ms)>(), 12.0);
    assert_eq!((old_tick / new_tick).value_in::<One>(), 2.0);
    assert_eq!((old_tick * new_tick).value_in::<Raised<u!(ms), 2>>(), 32.0);
    assert_eq!(old_tick.value_in::<new::unit_tick>(), 2.0);
    assert_eq!(Quantity::<old::unit_ktick>::new(1.0).value_in::<new::unit_ktick>(), 2.0);
    assert!(old_tick > new_tick);

    let (old_grade, new_grade) = (Point::<old::unit_grade, i32>::new(0), Point::<new::unit_grade, i32>::new(0));
    assert_eq!((new_grade - old_grade).value_in::<Kelvin>(), 10);
    assert_eq!(new_grade.value_in::<old::unit_grade>(), 10);

    let level = Level::<old::unit_dBtick>::new(0.0).value_in::<new::unit_dBtick>();
    assert!((level - 10.0 * 2_f64.log10()).abs() < 1e-12);

    // A unit that did not change is one unit, which also shows that both revisions had the same version.
    assert_eq!((Quantity::<old::unit_same>::new(1.0) * Quantity::<new::unit_same>::new(1.0)).to_string(), "1 same²");

    let (old_value, new_value) = (DynQuantity::from(old_tick), DynQuantity::from(new_tick));
    assert_eq!(old_value.try_add(&new_value).unwrap().typed::<u!(ms)>(), Ok(q!(12 ms)));
    assert_eq!(old_value.try_div(&new_value).unwrap().typed::<One>(), Ok(q!(2 1)));
    assert_eq!(old_value.typed::<new::unit_tick>().map(Quantity::value), Ok(2.0));
    assert_ne!(old_value.unit(), new_value.unit());
    println!("checked");
}
