//! Fantom databases: no panic, faults name their line, and each definition reads back whole.

#![no_main]

use libfuzzer_sys::fuzz_target;
use units::dynamic::{Converter, ErrorKind, Registry};

fuzz_target!(|bytes: &[u8]| {
    let database = match Registry::from_units_txt(bytes) {
        Ok(database) => database,
        Err(error) => return assert!(error.to_string().starts_with("line "), "{error}"),
    };
    for name in database.quantities() {
        assert!(database.quantity(name).is_ok(), "{name}");
    }
    let (units, mut copy): (Vec<_>, _) = (database.list().take(16).collect(), Registry::new());
    for (unit, next) in units.iter().zip(units.iter().cycle().skip(1)) {
        assert!(unit.ids().all(|id| database.unit(id).as_ref() == Ok(unit)), "{unit}");
        match copy.define(&unit.definition().unwrap()) {
            Ok(read) => {
                assert_eq!((read.dim(), read.scale(), read.offset()), (unit.dim(), unit.scale(), unit.offset()))
            }
            Err(error) => assert_eq!(error.kind(), ErrorKind::Limit, "{error}"),
        }
        let _ = (Converter::new(unit, next), database.product(unit, next), database.quotient(unit, next));
        let _ = database.parse(&format!("2 k{unit}/{next:#}s"));
    }
});
