//! The mechanical and photometric units of the centimetre-gram-second system.

part! { cgs_mechanics in cgs:
    /// The CGS unit of acceleration: 1 cm/s².
    Gal(galileo) = cm/s2, prefixes si(u, m);
    /// The CGS unit of force: 1 g cm/s².
    dyn(dyne) = g*cm/s2;
    /// The CGS unit of energy: 1 dyn cm.
    erg(erg): Energy = dyn*cm;
    /// The CGS unit of pressure: 1 dyn/cm².
    Ba(barye) = dyn/cm2;
    /// The CGS unit of dynamic viscosity: 1 dyn s/cm².
    P(poise) = dyn*s/cm2, prefixes si(u, m, c);
    /// The CGS unit of kinematic viscosity: 1 cm²/s.
    St(stokes) = cm2/s, prefixes si(c);
    /// The CGS unit of wavenumber: 1/cm.
    kayser(kayser) = 1/cm;

    /// The CGS unit of illuminance: 1 lm/cm².
    ph(phot) = lm/cm2;
    /// The CGS unit of luminance: 1 cd/cm².
    sb(stilb) = cd/cm2;
    /// A luminance of 1/π cd/cm².
    La(lambert) = 1/pi sb, prefixes si(m);
}
