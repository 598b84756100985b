use units::prelude::*;

fn main() {
    let _: Point<Celsius> = [q!(20 degC), q!(22 degC)].into_iter().sum();
}
