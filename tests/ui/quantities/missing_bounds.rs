use units::prelude::*;

fn is_steeper<U: Unit>(first: Quantity<U>, second: Quantity<U>) -> bool {
    first / q!(1 s) > second / q!(1 s)
}

fn total<U: Unit, V: Unit>(first: Quantity<U>, second: Quantity<V>) {
    let _ = first + second;
}

fn in_metres<U: Unit>(length: Quantity<U>) -> f64 {
    length.value_in::<Metre>()
}

fn integrate<U: Unit, V: Unit>(total: &mut Quantity<U>, part: Quantity<V>) {
    *total += part;
}

fn in_kilometres<T: Scalar>(length: Quantity<Metre, T>) -> T {
    length.value_in::<u!(km)>()
}

fn main() {}
