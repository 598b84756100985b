use units::prelude::*;

units! {
    base USD: Dollars;
    base EUR: Euros;
}

mod calendar {
    units::units! { base m(month): Calendar; }
}

mod first {
    units::units! { base c(coin): Money; }
}

mod second {
    units::units! { base c(coin): Money; }
}

fn main() {
    let _ = q!(1 USD) + q!(1 EUR);
    let _ = q!(1 m) + Quantity::<calendar::Month>::new(1.0);
    let _ = Quantity::<first::Coin>::new(1.0) + Quantity::<second::Coin>::new(1.0);
}
