//! The plans that apply any factor to an integer, exactly or rounded once. They are made while the program is compiled.

use units_syntax::exact::{IntegerScale, ProductScale};

use crate::storage::conversion::Exact;

/// The steps that apply `C` to an integer exactly, whatever its factor.
pub const fn plan<C: Exact>() -> IntegerScale {
    let plan = IntegerScale::new(&C::EXACT_FACTOR, &C::EXACT_OFFSET);
    assert!(plan.is_supported(), "integers cannot be converted exactly between these units; `cast` to a float");
    plan
}

/// The steps that apply `C` to a product or a quotient of integers.
pub const fn product_plan<C: Exact>() -> ProductScale {
    ProductScale::new(&C::EXACT_FACTOR).expect("the factor between these units is past the limit of 832 bits")
}
