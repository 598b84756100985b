//! A unit never comes back as another: not from a standard's text, and not from our own.

use units::dynamic::{Converter, DynQuantity, DynUnit, Error, Registry, cf, ucum};

use crate::assert_close;

type Read = fn(&str) -> Result<DynUnit, Error>;
type Write = fn(&DynUnit) -> Result<String, Error>;

const STANDARDS: [(Read, Write); 2] = [(ucum::unit, ucum::code), (cf::unit, cf::code)];

#[track_caller]
fn assert_same(unit: &DynUnit, read: &DynUnit, text: &str) {
    let converter = Converter::new(unit, read).unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_eq!(unit.is_point(), read.is_point(), "{text}");
    if unit.is_level() {
        assert_close(converter.apply(0.75), 0.75, text);
    } else {
        assert_eq!((converter.apply(0.0), converter.apply(1.0)), (0.0, 1.0), "{unit} as {text}");
    }
}

/// What `unit` prints or stores must read back as it, or not at all. The result says whether it reads back exactly.
#[track_caller]
pub fn reads_back(unit: &DynUnit) -> bool {
    let stored = serde_json::to_string(&DynQuantity::new(2.0, unit.clone())).unwrap();
    if let Ok(read) = serde_json::from_str::<DynQuantity>(&stored) {
        assert_eq!(read.value(), 2.0, "{stored}");
        assert_same(unit, read.unit(), &stored);
    }
    let mut reads_exactly = true;
    for text in [format!("{unit}"), format!("{unit:#}")] {
        // The reader of people's text may refuse what has two readings, as `K Pa` does.
        let readings = [Registry::standard().unit_exact(&text), text.parse()];
        reads_exactly &= readings[0].is_ok();
        for read in readings.iter().flatten() {
            assert_same(unit, read, &text);
        }
    }
    reads_exactly
}

#[test]
fn each_unit_of_the_catalogue_that_is_written_reads_back() {
    let refusals: [&[&str]; 2] = [
        &["psig", "barg", "Pag", "dBm", "dBu", "dBm/Hz", "dBW/Hz", "dBc_Hz", "dB-Hz", "dBµV/m", "dBZ"],
        &["psig", "eq", "IU", "dB", "Np", "dBu", "dBi", "dBc"],
    ];
    for ((read, write), refused) in STANDARDS.into_iter().zip(refusals) {
        for unit in Registry::standard().list() {
            let written = write(&unit);
            assert_eq!(written.is_err(), refused.contains(&&*unit.symbol()), "{unit}: {written:?}");
            let prefixed = ["m", "k", "P", "Q", "Ki"].map(|prefix| format!("{prefix}{unit:#}").parse::<DynUnit>());
            for unit in prefixed.into_iter().flatten().chain([unit]) {
                if let Ok(text) = write(&unit) {
                    assert_same(&unit, &read(&text).unwrap(), &text);
                }
            }
        }
    }
}

#[test]
fn random_products_read_back() {
    let mut random = fastrand::Rng::with_seed(15);
    for (read, write) in STANDARDS {
        let is_factor = |unit: &DynUnit| unit.try_powi(2).is_ok_and(|square| write(&square).is_ok());
        let units: Vec<DynUnit> = Registry::standard().list().filter(is_factor).collect();
        for _ in 0..300 {
            let mut unit: DynUnit = random.choice(["1", "1", "100", "1/3", "0.0254", "pi"]).unwrap().parse().unwrap();
            for _ in 0..random.usize(1..4) {
                unit = unit.try_mul(&random.choice(&units).unwrap().try_powi(random.i32(-2..3)).unwrap()).unwrap();
            }
            let text = write(&unit).unwrap();
            assert_same(&unit, &read(&text).unwrap(), &text);
        }
    }
}

#[test]
fn a_symbol_that_means_something_else_to_us_prints_as_what_it_is() {
    for code in
        ["ft", "a", "ph", "st", "Gb", "AU", "pc", "u", "PS", "Grad", "mm[Hg]", "[ft_us]", "[degRe]", "B", "B[V]"]
    {
        assert!(reads_back(&ucum::unit(code).unwrap()), "{code}");
    }
    for text in ["yr", "a", "gal", "oz", "kt", "mph", "cal", "hp", "e", "2 degC", "K @ 273.15", "dBV", "dBm"] {
        assert!(reads_back(&cf::unit(text).unwrap()), "{text}");
    }
}

#[test]
fn a_unit_that_only_a_standard_has_is_not_read_back() {
    for code in ["[AU]", "[EU]/mL", "[Lf]", "[pH]", "%[slope]", "bit_s", "dB[kW]", "[m/s2/Hz^(1/2)]"] {
        assert!(!reads_back(&ucum::unit(code).unwrap()), "{code}");
    }
    for text in
        ["K @ 10", "days since 1970-01-01", "degrees_west", "-2 m", "-1", "lb(re m)", "ln(re 1)", "lg(re mJ)", "dBZ"]
    {
        assert!(!reads_back(&cf::unit(text).unwrap()), "{text}");
    }
}

#[test]
fn a_level_is_no_factor_of_a_product() {
    let watt: DynUnit = "W".parse().unwrap();
    let levels = [ucum::unit("dB[W]"), ucum::unit("[pH]"), cf::unit("dBZ"), cf::unit("ln(re m)"), "dBm".parse()];
    for level in levels.map(Result::unwrap) {
        let registry = Registry::standard();
        let products = [level.try_mul(&watt), watt.try_div(&level), level.try_div(&level), level.try_powi(2)];
        assert!(products.iter().all(Result::is_err), "{level}");
        assert!(registry.product(&level, &watt).is_err() && registry.quotient(&level, &level).is_err(), "{level}");
    }
    for text in ["dBm/dBm", "dBm^2/dBm", "W dBW/dBW"] {
        assert!(text.parse::<DynUnit>().is_err(), "{text}");
    }
    assert!(ucum::unit("dB[W].s").is_err() && cf::unit("dBm s").is_err());
}

#[test]
fn a_code_keeps_the_size_of_a_unit_but_not_its_text() {
    assert_eq!(cf::code(&cf::unit("degrees_north").unwrap()).unwrap(), "degree");
    assert_eq!(cf::code(&cf::unit("sigma_level").unwrap()).unwrap(), "1");
    assert_eq!(ucum::code(&ucum::unit("mg/mg{creat}").unwrap()).unwrap(), "1");
}
