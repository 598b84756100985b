//! The electromagnetic and electrostatic CGS units.
//!
//! In their own systems these have other dimensions. Each is declared as the SI quantity that it corresponds to, so
//! values convert, and formulas must be written in their SI form.

part! { cgs_electromagnetic in cgs:
    /// Corresponds to a magnetic flux density of 10⁻⁴ T.
    G(gauss) = 1e-4 T, prefixes si(n, u, m, k, M);
    /// Corresponds to a magnetic flux of 1 G cm², or 10⁻⁸ Wb.
    Mx(maxwell) = G*cm2;
    /// Corresponds to a magnetic field strength of 1000/(4π) A/m.
    Oe(oersted) = 250/pi A/m, prefixes si(m, k);
    /// Corresponds to a magnetomotive force of 1 Oe cm, or 10/(4π) A.
    Gi(gilbert) = Oe*cm;

    /// Corresponds to 10 A.
    abA(abampere, biot) = 10 A, also Bi;
    /// Corresponds to 10 C.
    abC(abcoulomb) = abA*s;
    /// Corresponds to 10⁻⁸ V.
    abV(abvolt) = dyn*cm/abC;
    /// Corresponds to 10⁻⁹ Ω.
    abohm(abohm) = abV/abA;
    /// Corresponds to 10⁹ F.
    abF(abfarad) = abC/abV;
    /// Corresponds to 10⁻⁹ H.
    abH(abhenry) = abohm*s;

    /// Corresponds to 1/2 997 924 580 C.
    statC(statcoulomb, franklin) = 1/2997924580 C, also Fr;
    /// Corresponds to one statcoulomb a second.
    statA(statampere) = statC/s;
    /// Corresponds to 299.792 458 V.
    statV(statvolt) = dyn*cm/statC;
    /// Corresponds to one statvolt per statampere.
    statohm(statohm) = statV/statA;
    /// Corresponds to one statcoulomb per statvolt.
    statF(statfarad) = statC/statV;
    /// Corresponds to one statohm second.
    statH(stathenry) = statohm*s;
    /// An electric dipole moment of 10⁻¹⁸ statcoulomb centimetres.
    D(debye) = 1e-18 statC*cm;
}
