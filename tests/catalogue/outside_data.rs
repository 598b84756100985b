//! The catalogue and the constants against data from outside the project.

use std::fs;
use std::path::Path;

use units::constants::*;
use units::prelude::*;

use crate::declared::{assert_near, catalogue, prefixes, size};
use crate::page::constant_declarations;

fn data(name: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data").join(name)).unwrap()
}

/// Rows of a constant's name, its value in the unit given, that unit as text, and CODATA's name for it.
macro_rules! listed {
    ($($constant:ident $unit:tt $title:literal,)+) => {
        [$((stringify!($constant), $constant.value_in::<u!($unit)>(), $unit, $title)),+]
    };
}

#[test]
#[ignore = "needs ../shared/data"]
fn every_constant_is_as_codata_lists_it() {
    let with_units = listed! {
        CAESIUM_FREQUENCY "Hz" "hyperfine transition frequency of Cs-133",
        SPEED_OF_LIGHT "m s^-1" "speed of light in vacuum",
        PLANCK "J Hz^-1" "Planck constant",
        ELEMENTARY_CHARGE "C" "elementary charge",
        BOLTZMANN "J K^-1" "Boltzmann constant",
        AVOGADRO "mol^-1" "Avogadro constant",
        LUMINOUS_EFFICACY "lm W^-1" "luminous efficacy",
        REDUCED_PLANCK "J s" "reduced Planck constant",
        GAS_CONSTANT "J mol^-1 K^-1" "molar gas constant",
        FARADAY "C mol^-1" "Faraday constant",
        STEFAN_BOLTZMANN "W m^-2 K^-4" "Stefan-Boltzmann constant",
        FIRST_RADIATION "W m^2" "first radiation constant",
        SECOND_RADIATION "m K" "second radiation constant",
        WIEN_WAVELENGTH "m K" "Wien wavelength displacement law constant",
        WIEN_FREQUENCY "Hz K^-1" "Wien frequency displacement law constant",
        MAGNETIC_FLUX_QUANTUM "Wb" "mag. flux quantum",
        CONDUCTANCE_QUANTUM "S" "conductance quantum",
        JOSEPHSON "Hz V^-1" "Josephson constant",
        VON_KLITZING "ohm" "von Klitzing constant",
        IDEAL_GAS_MOLAR_VOLUME "m^3 mol^-1" "molar volume of ideal gas (273.15 K, 101.325 kPa)",
        LOSCHMIDT "m^-3" "Loschmidt constant (273.15 K, 101.325 kPa)",
        STANDARD_GRAVITY "m s^-2" "standard acceleration of gravity",
        STANDARD_ATMOSPHERE "Pa" "standard atmosphere",
        GRAVITATIONAL_CONSTANT "m^3 kg^-1 s^-2" "Newtonian constant of gravitation",
        VACUUM_PERMITTIVITY "F m^-1" "vacuum electric permittivity",
        VACUUM_PERMEABILITY "N A^-2" "vacuum mag. permeability",
        VACUUM_IMPEDANCE "ohm" "characteristic impedance of vacuum",
        RYDBERG "m^-1" "Rydberg constant",
        BOHR_RADIUS "m" "Bohr radius",
        HARTREE_ENERGY "J" "Hartree energy",
        BOHR_MAGNETON "J T^-1" "Bohr magneton",
        NUCLEAR_MAGNETON "J T^-1" "nuclear magneton",
        ATOMIC_MASS "kg" "atomic mass constant",
        ELECTRON_MASS "kg" "electron mass",
        MUON_MASS "kg" "muon mass",
        PROTON_MASS "kg" "proton mass",
        NEUTRON_MASS "kg" "neutron mass",
        DEUTERON_MASS "kg" "deuteron mass",
        ALPHA_PARTICLE_MASS "kg" "alpha particle mass",
        CLASSICAL_ELECTRON_RADIUS "m" "classical electron radius",
        COMPTON_WAVELENGTH "m" "Compton wavelength",
        THOMSON_CROSS_SECTION "m^2" "Thomson cross section",
        PLANCK_LENGTH "m" "Planck length",
        PLANCK_MASS "kg" "Planck mass",
        PLANCK_TIME "s" "Planck time",
        PLANCK_TEMPERATURE "K" "Planck temperature",
    };
    let per_radian = REDUCED_PLANCK_PER_RADIAN.value_in::<u!(J * s / rad)>();
    let others = [
        ("REDUCED_PLANCK_PER_RADIAN", per_radian, "J s", "reduced Planck constant"),
        ("FINE_STRUCTURE", FINE_STRUCTURE.value(), "", "fine-structure constant"),
        ("ELECTRON_G_FACTOR", ELECTRON_G_FACTOR.value(), "", "electron g factor"),
    ];
    let constants = [&with_units[..], &others].concat();
    for declared in constant_declarations() {
        assert!(constants.iter().any(|row| row.0 == declared.name), "{} is not checked", declared.name);
    }

    let listing = data("codata-2022.txt");
    for (name, value, unit, title) in constants {
        let line = listing.lines().find(|line| line.get(..60).is_some_and(|start| start.trim() == title)).expect(title);
        assert_eq!(line.get(110..).unwrap_or("").trim(), unit, "the unit of {name}");
        let printed = line[60..85].replace(' ', "");
        let listed: f64 = printed.replace("...", "").parse().unwrap();
        if printed.contains("...") {
            // The listing cuts an exact value short after ten digits.
            assert_near(name, value, listed, 1e-9);
        } else {
            assert_eq!(value, listed, "{name}");
        }
    }
}

/// The size of the unit with this long name, prefixed or not.
fn size_by_name(name: &str) -> Option<f64> {
    catalogue().iter().find_map(|unit| {
        let own = |name: &str| unit.names.contains(&name);
        let prefix = prefixes(unit).find(|prefix| name.strip_prefix(prefix.names[0]).is_some_and(own));
        let factor = prefix.map(|prefix| f64::from(prefix.radix).powi(prefix.exponent.into()));
        factor.or_else(|| own(name).then_some(1.0)).map(|factor| factor * size(unit.magnitude))
    })
}

/// The size of a name as Fantom builds them: `kilowatt_hours_per_square_foot`.
fn size_by_phrase(phrase: &str) -> Option<f64> {
    let singular = |phrase: &str| phrase.replace("feet", "foot").replace("inches", "inch").replace("s_of_", "_of_");
    let power = |word: &str, exponent| Some(size_by_phrase(phrase.strip_prefix(word)?)?.powi(exponent));
    size_by_name(phrase)
        .or_else(|| size_by_name(&singular(phrase)))
        .or_else(|| size_by_name(phrase.strip_suffix('s')?))
        .or_else(|| size_by_name(&phrase.replacen("s_", "_", 1)))
        .or_else(|| {
            let (above, below) = phrase.rsplit_once("_per_")?;
            Some(size_by_phrase(above)? / size_by_phrase(below)?)
        })
        .or_else(|| power("square_", 2))
        .or_else(|| power("cubic_", 3))
}

#[test]
#[ignore = "needs ../shared/data"]
fn long_names_have_the_reference_scales_of_the_fantom_audit() {
    let audit = data("fantom-scale-audit.tsv");
    let mut checked = 0;
    for columns in audit.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>()) {
        let name = columns[0];
        // Fantom's year has 365 days. In the others, a second `per` belongs to the divisor.
        if ["year", "watts_per_cubic_meters_per_second", "watts_per_cubic_feet_per_minute"].contains(&name)
            || name.starts_with("kilowatts_per_") && name.ends_with("_per_minute")
        {
            continue;
        }
        if let Some(size) = size_by_phrase(name) {
            assert_near(name, size, columns[3].parse().unwrap(), 2e-14);
            checked += 1;
        }
    }
    // The rest need the run-time registry's words, or name a quantity and not a unit.
    assert!(checked >= 220, "only {checked} names were read");
}
