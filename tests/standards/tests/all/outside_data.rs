//! The tables against reference data that the project may not hold.

use std::fs;
use std::path::Path;

use roxmltree::{Document, Node};
use units::dynamic::{cf, ucum};

use crate::assert_close;
use crate::round_trips::reads_back;

fn data(name: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data").join(name)).unwrap()
}

fn child<'a>(node: Node<'a, 'a>, name: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|child| child.has_tag_name(name))
}

fn number(node: Node<'_, '_>) -> f64 {
    node.attribute("value").unwrap().parse().unwrap()
}

/// The multiple of its reference that 1.5 stands for in a special unit, by the function that the standard names.
fn special(function: &str) -> f64 {
    match function {
        "Cel" => 1.5 + 273.15,
        "degF" => 1.5 + 459.67,
        "degRe" => 1.5 + 218.52,
        "tanTimes100" => 0.015_f64.atan(),
        "100tan" => 0.015_f64.atan().to_degrees(),
        "pH" | "hpX" => 10_f64.powf(-1.5),
        "hpC" => 100_f64.powf(-1.5),
        "hpM" => 1000_f64.powf(-1.5),
        "hpQ" => 50_000_f64.powf(-1.5),
        "ln" => 1.5_f64.exp(),
        "lg" => 10_f64.powf(1.5),
        "lgTimes2" => 10_f64.powf(0.75),
        "ld" => 1.5_f64.exp2(),
        "sqrt" => 2.25,
        other => panic!("unknown function {other}"),
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn each_prefix_and_unit_of_ucum_agrees_with_the_essence_file() {
    let text = data("ucum-essence.xml").replace("encoding=\"ascii\"", "");
    let document = Document::parse(&text).unwrap();
    let all = |tag: &'static str| document.descendants().filter(move |node| node.has_tag_name(tag));
    let codes: Vec<&str> = all("base-unit").chain(all("unit")).map(|it| it.attribute("Code").unwrap()).collect();
    assert_eq!((all("prefix").count(), codes.len()), (24, 312));

    for (unit, &code) in all("base-unit").chain(all("unit")).zip(&codes) {
        let has = |flag| unit.attribute(flag) == Some("yes");
        let value = child(unit, "value");
        if let Some(function) = value.and_then(|value| child(value, "function")) {
            let found = ucum::convert(1.5, code, function.attribute("Unit").unwrap()).unwrap();
            assert_close(found, special(function.attribute("name").unwrap()) * number(function), code);
        } else if has("isArbitrary") {
            let equal = codes.iter().filter(|other| ucum::convert(1.0, code, other).is_ok()).count();
            assert_eq!(equal, if code.eq_ignore_ascii_case("[IU]") { 2 } else { 1 }, "{code}");
        } else if let Some(value) = value {
            let found = ucum::convert(1.0, code, value.attribute("Unit").unwrap()).unwrap();
            assert!((found / number(value) - 1.0).abs() < 3e-16, "{code}: {found:e}");
        }
        assert_eq!(ucum::unit(&format!("{code}/m")).is_err(), has("isSpecial"), "{code}");
        reads_back(&ucum::unit(code).unwrap());
        let written = ucum::code(&ucum::unit(code).unwrap()).unwrap();
        assert_close(ucum::convert(1.5, code, &written).unwrap(), 1.5, code);

        for prefix in all("prefix") {
            let prefixed = format!("{}{code}", prefix.attribute("Code").unwrap());
            if has("isMetric") || value.is_none() {
                let found = ucum::convert(1.0, &prefixed, code).unwrap();
                assert_close(found, number(child(prefix, "value").unwrap()), &prefixed);
                reads_back(&ucum::unit(&prefixed).unwrap());
            } else if prefix.attribute("Code") == Some("k") {
                assert!(ucum::unit(&prefixed).is_err(), "{prefixed}");
            }
        }
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn the_units_of_real_files_are_read() {
    let (text, mut counts) = (data("unit-strings.tsv"), [0, 0]);
    for line in text.lines() {
        let [source, unit, _, scale, offset, coherent, origin] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}");
        };
        if source == "opentelemetry" {
            ucum::unit(unit).unwrap();
            counts[0] += 1;
        } else if ["cf", "cmip6", "iris"].contains(&source) && origin.starts_with("UDUNITS") && !scale.is_empty() {
            let expected = scale.parse::<f64>().unwrap() + offset.parse::<f64>().unwrap();
            assert_close(cf::convert(1.0, unit, coherent).unwrap(), expected, unit);
            assert!(reads_back(&cf::unit(unit).unwrap()), "{unit}");
            counts[1] += 1;
        }
    }
    assert_eq!(counts, [88, 196]);
}
