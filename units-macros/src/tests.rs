//! Feeds mutated input through all the stages, and holds what their own tests share.

use fastrand::Rng;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use crate::parse::trees;
use crate::resolve::Home;
use crate::{expand_block, expand_quantity, expand_unit};

pub fn tokens(source: &str) -> Vec<TokenTree> {
    trees(source.parse().unwrap())
}

pub fn messages(errors: &[syn::Error]) -> Vec<String> {
    errors.iter().map(ToString::to_string).collect()
}

const BLOCKS: &[&str] = &[
    r#"system ALL; symbols values; #[doc = "x"] base g(gram): Mass, prefixes si(k, M), coherent kg; t = 1e6 g, also T;"#,
    r#"base K: Heat; degC(celsius) "°C" = K, zero 273.15 K; #[deprecated] degF = 5/9 K, zero -160/9 degC;"#,
    "kind Rate = 1/s; kind Pulse: Rate; kind Beat: si::Frequency; #[cfg(test)] Hz: Rate = s^-1, prefixes binary; Bq: si::Activity = (pi/180 Hz)^(1/2);",
    r#"system RF; level dBf(femto) "dBƒ" = 10 log fW, also dbf; level spl = 20 log (20 uPa); fW = 1e-15 W;"#,
    r#"symbols all; prefixes bulk { dz(dozen) "ð" = 12, hf = 1/2 } base egg: Eggs, prefixes bulk; box = 2 dzegg;"#,
];
const QUANTITIES: &[&str] = &[
    "-1.5e3 kg m2/s^3",
    "42km/h",
    r#""9.81 m/s²""#,
    "(1/2) (100 km)^(1/2)",
    "*a::b::<u8>().c[0]? %",
    "2.0.abs() 1/s",
    "x +- (1/2) degC: a::Dew",
    r#""(1.2 ± 0.1) m""#,
];
const UNITS: &[&str] = &["J/mol K", r#"pi/180 "°" s-1"#, "(m/m)^127 * 1009 delta_degC", "m/s: Airspeed"];
const INSERTIONS: &str = r#"; , : :: = # ! - + * / ^ . < > $ ? 'a () [] {} [doc(hidden)] _ self Self crate r#fn pub base
    kind prefixes zero also coherent si k m unit_ _1 __ ß µ Δ ŉ pi 0 0.0 1e999 1e-999 0xFF 2_u8 32767 'c' b"m" "" " " "-"
    "(" "−1" "m"x "\u{301}" 18446744073709551557 340282366920938463463374607431768211456"#;

/// Deletes, inserts, replaces, copies or wraps tokens at one place, which may be inside a group.
fn mutate(input: &mut Vec<TokenTree>, insertions: &[TokenTree], rng: &mut Rng) {
    let start = rng.usize(..=input.len());
    let range = start..input.len().min(start + rng.usize(1..4));
    let insertion = rng.choice(insertions).unwrap().clone();
    let group = |delimiter, inner: Vec<TokenTree>| Group::new(delimiter, inner.into_iter().collect()).into();
    let replacement = match (rng.u8(..6), &input[range.clone()]) {
        (0..3, [TokenTree::Group(outer), rest @ ..]) => {
            let mut inner = trees(outer.stream());
            mutate(&mut inner, insertions, rng);
            [&[group(outer.delimiter(), inner)], rest].concat()
        }
        (0, _) => Vec::new(),
        (1, old) => [&[insertion], old].concat(),
        (2, [_, rest @ ..]) => [&[insertion], rest].concat(),
        (3, [_, rest @ ..]) => [&[rng.choice(&*input).unwrap().clone()], rest].concat(),
        (4, old) => vec![group(if rng.bool() { Delimiter::None } else { Delimiter::Parenthesis }, old.to_vec())],
        (_, old) => [old, old].concat(),
    };
    input.splice(range, replacement);
}

fn survives_mutation(samples: &[&str], expand: impl Fn(&TokenTree, &[TokenTree]) -> TokenStream) {
    const ROUNDS: usize = 2000;
    let (krate, insertions, mut rng) = (tokens("units").remove(0), tokens(INSERTIONS), Rng::with_seed(10));
    let is_refused = |input: &[TokenTree]| expand(&krate, input).to_string().contains("compile_error");
    assert_eq!(samples.iter().find(|sample| is_refused(&tokens(sample))), None);
    let mut refused = 0;
    for sample in samples.iter().cycle().take(ROUNDS) {
        let mut input = tokens(sample);
        for _ in 0..rng.usize(1..5) {
            mutate(&mut input, &insertions, &mut rng);
        }
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| is_refused(&input)));
        refused += usize::from(outcome.unwrap_or_else(|_| panic!("on `{}`", TokenStream::from_iter(input))));
    }
    assert!((ROUNDS / 4..ROUNDS - 100).contains(&refused), "both outcomes must be common, but {refused} were refused");
}

#[test]
fn no_block_causes_a_panic() {
    survives_mutation(BLOCKS, |krate, input| expand_block(krate, input, Home::of_block("lib.rs", input)));
}

#[test]
fn no_quantity_or_unit_causes_a_panic() {
    survives_mutation(QUANTITIES, expand_quantity);
    survives_mutation(UNITS, expand_unit);
}
