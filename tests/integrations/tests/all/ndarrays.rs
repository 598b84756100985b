use ndarray::{Array1, CowArray, array};
use units::prelude::*;

#[test]
fn conversions_work_in_place() {
    let grid = q!((array![[1.0, 2.0], [3.0, 4.0]]) km);
    let address = grid.as_value().as_ptr();
    let metres = grid.value_in::<Metre>();
    assert_eq!(metres, array![[1000.0, 2000.0], [3000.0, 4000.0]]);
    assert_eq!(metres.as_ptr(), address);
}

#[test]
fn a_mixed_sum_reuses_its_left_operand() {
    let left = q!((array![1, 2]) km);
    let address = left.as_value().as_ptr();
    let sum = (left + q!((array![5, 6]) m)).value();
    assert_eq!((sum.as_ptr(), sum), (address, array![1005, 2006]));
}

#[test]
fn arithmetic_is_elementwise() {
    let (distance, time) = (q!((array![10.0, 30.0]) m), q!((array![2.0, 3.0]) s));
    assert_eq!(&distance / &time, q!((array![18.0, 36.0]) km/h));
    assert_eq!(&distance * q!(2 N), q!((array![20.0, 60.0]) J));
    assert_eq!(q!(2 N) * &distance, q!((array![20.0, 60.0]) J));
    assert_eq!(0.5 * distance, q!((array![5.0, 15.0]) m));
}

#[test]
fn shapes_and_layouts_count_in_comparisons() {
    let grid = q!((array![[1, 2], [3, 4]]) km);
    assert_eq!(grid, q!((array![[1000, 3000], [2000, 4000]].reversed_axes()) m));
    assert_ne!(grid, q!((array![[1000, 2000, 3000, 4000]]) m));
}

#[test]
fn points_shift_every_element() {
    let readings = q!((array![0.0, 100.0]) degC);
    assert_eq!(readings.get(1), Some(q!(100 degC)));
    assert_eq!(readings.get(2), None);
    assert_eq!(readings.value_in::<Fahrenheit>(), array![32.0, 212.0]);
}

#[test]
fn shared_and_borrowed_arrays_leave_the_original() {
    let lengths = q!((array![1.0, 2.0].into_shared()) m);
    assert_eq!(lengths.clone().value_in::<u!(cm)>(), array![100.0, 200.0]);
    assert_eq!(lengths.view().map(CowArray::from).value_in::<u!(mm)>(), array![1000.0, 2000.0]);
    assert_eq!(lengths.elements().sum::<Quantity<Metre>>(), q!(3 m));
}

#[test]
fn scaled_add_converts_the_product() {
    let mut position = q!((Array1::from_elem(2, 1.0)) km);
    position.scaled_add(q!(1 min), &q!((array![50.0, -100.0]) m/s));
    assert_eq!(position.value(), array![4.0, -5.0]);
}
