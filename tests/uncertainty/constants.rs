//! The measured constants against CODATA's listing.

use units::constants::SPEED_OF_LIGHT;
use units::uncertainty::constants::*;

use crate::{assert_near, figures};

#[test]
fn a_constant_is_correlated_with_itself_and_with_those_it_follows_from() {
    assert_eq!(figures(GRAVITATIONAL_CONSTANT.as_value()), (6.674_30e-11, 1.5e-15));
    assert_eq!((PROTON_MASS - PROTON_MASS).uncertainty().value(), 0.0);
    assert_eq!(GRAVITATIONAL_CONSTANT.correlation(&ELECTRON_MASS), 0.0);
    assert_near(PLANCK_MASS.correlation(&GRAVITATIONAL_CONSTANT), -1.0, 1e-15);
    assert_near(ELECTRON_G_FACTOR.correlation(&FINE_STRUCTURE), -1.0, 1e-15);
    // The true product is exactly 1. Each factor is known to 1.6e-10, and the rounding of that figure is what is left.
    assert!(
        (VACUUM_PERMITTIVITY * VACUUM_PERMEABILITY * SPEED_OF_LIGHT * SPEED_OF_LIGHT).relative_uncertainty() < 2e-12
    );
}

/// The expected figures are CODATA's for these ratios. Independent masses would give up to 25 times as much.
#[test]
fn ratios_of_masses_have_about_their_published_uncertainty() {
    assert_near((PROTON_MASS / ELECTRON_MASS).uncertainty().value(), 3.2e-8, 0.15);
    assert_near((NEUTRON_MASS / PROTON_MASS).uncertainty().value(), 4.0e-10, 0.15);
    assert_near((MUON_MASS / ELECTRON_MASS).uncertainty().value(), 4.6e-6, 0.15);
}

/// The manual states these factors over CODATA's figures.
#[test]
fn the_best_known_ratios_of_masses_are_more_uncertain_than_published() {
    let excess = [
        (PROTON_MASS / ELECTRON_MASS).uncertainty().value() / 3.2e-8,
        (ALPHA_PARTICLE_MASS / ELECTRON_MASS).uncertainty().value() / 1.7e-7,
        (ALPHA_PARTICLE_MASS / PROTON_MASS).uncertainty().value() / 7.0e-11,
        (DEUTERON_MASS / ELECTRON_MASS).uncertainty().value() / 6.3e-8,
        (DEUTERON_MASS / PROTON_MASS).uncertainty().value() / 8.4e-12,
    ];
    assert_eq!(format!("{excess:.1?}"), "[1.1, 1.1, 1.0, 1.2, 3.8]");
}

#[test]
#[ignore = "needs ../shared/data"]
fn every_uncertainty_is_as_codata_lists_it() {
    let listing =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../shared/data/codata-2022.txt")).unwrap();
    for (constant, title) in [
        (GRAVITATIONAL_CONSTANT.as_value(), "Newtonian constant of gravitation"),
        (VACUUM_PERMITTIVITY.as_value(), "vacuum electric permittivity"),
        (VACUUM_PERMEABILITY.as_value(), "vacuum mag. permeability"),
        (VACUUM_IMPEDANCE.as_value(), "characteristic impedance of vacuum"),
        (FINE_STRUCTURE.as_value(), "fine-structure constant"),
        (RYDBERG.as_value(), "Rydberg constant"),
        (BOHR_RADIUS.as_value(), "Bohr radius"),
        (HARTREE_ENERGY.as_value(), "Hartree energy"),
        (BOHR_MAGNETON.as_value(), "Bohr magneton"),
        (NUCLEAR_MAGNETON.as_value(), "nuclear magneton"),
        (ATOMIC_MASS.as_value(), "atomic mass constant"),
        (ELECTRON_MASS.as_value(), "electron mass"),
        (MUON_MASS.as_value(), "muon mass"),
        (PROTON_MASS.as_value(), "proton mass"),
        (NEUTRON_MASS.as_value(), "neutron mass"),
        (DEUTERON_MASS.as_value(), "deuteron mass"),
        (ALPHA_PARTICLE_MASS.as_value(), "alpha particle mass"),
        (CLASSICAL_ELECTRON_RADIUS.as_value(), "classical electron radius"),
        (COMPTON_WAVELENGTH.as_value(), "Compton wavelength"),
        (THOMSON_CROSS_SECTION.as_value(), "Thomson cross section"),
        (ELECTRON_G_FACTOR.as_value(), "electron g factor"),
        (PLANCK_LENGTH.as_value(), "Planck length"),
        (PLANCK_MASS.as_value(), "Planck mass"),
        (PLANCK_TIME.as_value(), "Planck time"),
        (PLANCK_TEMPERATURE.as_value(), "Planck temperature"),
    ] {
        let line = listing.lines().find(|line| line.get(..60).is_some_and(|start| start.trim() == title)).expect(title);
        let number = |column: &str| column.replace(' ', "").parse::<f64>().unwrap();
        assert_eq!(figures(constant), (number(&line[60..85]), number(&line[85..110])), "{title}");
        // Through a sum, the uncertainty comes from the constant's terms.
        assert_near((constant + constant).uncertainty(), 2.0 * constant.uncertainty(), 1e-15);
    }
}
