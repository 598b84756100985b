//! What must hold of any text in either standard.

use units::dynamic::{Converter, DynUnit, Error, ErrorKind};

pub struct Standard {
    pub unit: fn(&str) -> Result<DynUnit, Error>,
    pub convert: fn(f64, &str, &str) -> Result<f64, Error>,
    pub code: fn(&DynUnit) -> Result<String, Error>,
}

impl Standard {
    /// Checks each of the two units in `texts`, which a `;` parts, and the conversion between them.
    pub fn check(&self, texts: &str) {
        let (from, to) = texts.split_once(';').unwrap_or((texts, "1"));
        let converted = (self.convert)(1.5, from, to);
        let [Some(ours), Some(theirs)] = [from, to].map(|text| self.read(text)) else { return };
        // The standards only loosen the catalogue's rules, except for gains and time axes.
        if let (Ok(converted), Ok(converter)) = (converted, Converter::new(&ours, &theirs))
            && !texts.contains("Np")
        {
            let expected = converter.apply(1.5);
            assert!((converted - expected).abs() <= 1e-9 * expected.abs().max(1.0), "{converted} for {expected}");
        }
    }

    fn read(&self, text: &str) -> Option<DynUnit> {
        let unit = match (self.unit)(text) {
            Ok(unit) => unit,
            Err(error) => {
                let is_placed = error.span().is_some_and(|span| text.get(span).is_some());
                assert!(is_placed || error.kind() == ErrorKind::Limit, "{error}");
                return None;
            }
        };
        if let Ok(printed) = unit.to_string().parse() {
            assert_same(&unit, &printed);
        }
        if let Ok(code) = (self.code)(&unit) {
            assert_same(&unit, &(self.unit)(&code).unwrap());
        }
        Some(unit)
    }
}

fn assert_same(unit: &DynUnit, read: &DynUnit) {
    match Converter::new(unit, read) {
        Ok(converter) => assert!((converter.apply(0.5) - 0.5).abs() < 1e-9, "{unit} became {read}"),
        Err(error) => assert!(matches!(error.kind(), ErrorKind::Limit | ErrorKind::Range), "{error}"),
    }
}
