use proc_macro2::{TokenStream, TokenTree};

use super::algebra::Algebra;
use super::{exponent_table, number_tables};
use crate::resolve::Home;
use crate::tests::tokens;
use crate::{expand_block, expand_quantity, expand_unit};

fn expanded(expand: impl Fn(&TokenTree, &[TokenTree]) -> TokenStream, source: &str) -> String {
    expand(&tokens("units")[0], &tokens(source)).to_string().replace(' ', "").replace("units::__private::", "")
}

#[test]
fn symbols_become_aliases() {
    assert_eq!(expanded(expand_unit, "km/h"), "UnitOf2<unit_km,unit_h,1,-1,>");
    assert_eq!(expanded(expand_quantity, "3 km"), "MakeAtom::<unit_km>::make(3f64)");
}

#[test]
fn a_kind_wraps_the_unit_and_an_uncertainty_the_value() {
    assert_eq!(expanded(expand_unit, "m: ::air::Altitude"), "WithKind<unit_m,::air::Altitude>");
    assert_eq!(expanded(expand_quantity, "3 +- 1 K"), "MakeAtom::<unit_K>::make(units::__uncertain!(3f64,1f64))");
}

#[test]
fn a_unit_in_error_is_still_declared() {
    let code =
        expanded(|krate, tokens| expand_block(krate, tokens, Home::of_block("lib.rs", &[])), "a(acre) = m2; b = 0 m;");
    assert!(code.contains("pubtypeunit_a=Acre;") && code.contains("pubtypeunit_b=UnitsError"), "{code}");
    assert_eq!(code.matches("compile_error").count(), 1);
}

#[test]
fn integers_are_in_twos_complement() {
    let written = [6, -3].map(|value| Algebra::in_scope().integer(value).to_string().replace(' ', ""));
    assert_eq!(written, ["Even<Odd<PlusOne>>", "Odd<Even<MinusOne>>"]);
}

#[test]
fn the_tables_hold_negative_exponents() {
    assert!(exponent_table().to_string().contains("Minus2 , - 2 ,"));
    assert!(number_tables().to_string().contains("type ConstMinus2 = Const < - 2 >"));
}
