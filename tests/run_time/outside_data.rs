//! Against the database and the recorded output of Fantom, and the recorded output of DJUNITS.

use std::collections::HashMap;
use std::fs;

use units::dynamic::{Registry, SiUnit};

use crate::standard;

fn data(name: &str) -> String {
    fs::read_to_string(format!("{}/../shared/data/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn rows(name: &str) -> Vec<Vec<String>> {
    data(name).lines().skip(1).map(|line| line.split('\t').map(String::from).collect()).collect()
}

fn fantom() -> Registry {
    Registry::from_units_txt(data("fantom-units.txt").as_bytes()).unwrap()
}

#[test]
#[ignore = "needs ../shared/data"]
fn definitions_are_fantoms_and_every_id_resolves() {
    let database = fantom();
    assert_eq!(database.list().map(|unit| unit.ids().count()).sum::<usize>(), 977);
    for row in rows("fantom-definitions.tsv") {
        let unit = database.unit(&row[0]).unwrap();
        assert_eq!(unit.dim(), row[1]);
        // Fantom drops the scale of a pure number, and has no mark for a currency.
        let definition = unit.definition().unwrap();
        assert!(definition == row[2] || row[1].is_empty() && definition.starts_with(&row[2]), "{definition}");
        for text in unit.ids().map(String::from).chain([unit.to_string(), format!("{unit:#}")]) {
            assert_eq!(database.unit(&text).as_ref(), Ok(&unit));
            assert_eq!(database.parse(&format!("2 {text}")).unwrap().unit(), &unit);
        }
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn products_and_quotients_are_fantoms_and_no_others() {
    let (database, rows) = (fantom(), rows("fantom-mult-div.tsv"));
    let expected: HashMap<_, _> = rows.iter().map(|row| ((&*row[0], &*row[1], &*row[2]), &*row[3])).collect();
    let units: Vec<_> = database.list().collect();
    let mut random = fastrand::Rng::with_seed(41);
    let sampled: Vec<_> = (0..3000)
        .map(|_| [(); 2].map(|()| units[random.usize(..units.len())].name().unwrap()))
        .flat_map(|[left, right]| [(left, "*", right), (left, "/", right)])
        .collect();
    for key @ (left, operator, right) in expected.keys().copied().chain(sampled) {
        let (left, right) = (database.unit(left).unwrap(), database.unit(right).unwrap());
        let found = if operator == "*" { database.product(&left, &right) } else { database.quotient(&left, &right) };
        assert_eq!(found.as_ref().ok().and_then(|unit| unit.name()), expected.get(&key).copied(), "{key:?}");
    }
}

#[test]
#[ignore = "needs ../shared/data"]
fn fantoms_names_have_their_true_size_in_the_standard_registry() {
    let audit: HashMap<String, f64> =
        rows("fantom-scale-audit.tsv").iter().map(|row| (row[0].clone(), row[3].parse().unwrap())).collect();
    let (mut unknown, mut different) = (Vec::new(), Vec::new());
    for unit in fantom().list().filter(|unit| !unit.dim().is_empty()) {
        let name = unit.name().unwrap();
        match standard().unit(name) {
            Ok(ours) => {
                // Fantom takes angles for pure numbers.
                let has_dimension =
                    ["kg", "m", "sec", "K", "A", "mol", "cd"].iter().all(|it| ours.exponent(it) == unit.exponent(it));
                if !has_dimension || (ours.scale() / audit.get(name).unwrap_or(&unit.scale()) - 1.0).abs() > 2e-3 {
                    different.push(name.to_owned());
                }
            }
            Err(_) => unknown.push(name.to_owned()),
        }
    }
    assert_eq!(different, [""; 0]);
    // The heat in a volume of gas depends on the gas, and the last is a misspelling.
    assert!(unknown.iter().all(|name| name.ends_with("natural_gas") || name.starts_with("candels")), "{unknown:?}");
}

#[test]
#[ignore = "needs ../shared/data"]
fn compact_notation_is_djunits_without_its_accidents() {
    let refused = ["k.g", "m ol", "m/s/", "m/s//", "..."];
    let accepted = ["s.rad", "m10", "m100", "m*s", "m²", "m\ts", "m·s"];
    for row in rows("djunits-siunit-of.tsv") {
        let text = row[0].trim_matches('"').replace("\\t", "\t");
        let read = SiUnit::of(&text);
        if row[1] == "ERROR" || refused.contains(&&*text) {
            assert_eq!(read.is_ok(), accepted.contains(&&*text), "{text}");
        } else {
            assert_eq!(read.map(|unit| (format!("{unit:?}"), unit.to_string())), Ok((row[1].clone(), row[2].clone())));
        }
    }
}
