//! The units of atomic physics, chemistry, optics and radiation that are outside the SI.

part! { laboratory in other:
    /// 10⁻¹⁰ m.
    angstrom(angstrom) "Å" = 1e-10 m;
    /// 1 µm.
    micron(micron) = um;
    /// A cross-section of 100 fm².
    b(barn) = 100 fm2, prefixes si(a, f, p, n, u, m);
    /// The dalton, under its older name.
    u(unified_atomic_mass_unit, atomic_mass_unit) = Da, also amu;
    /// The Bohr radius. Measured: 5.291 772 105 44 × 10⁻¹¹ m in CODATA 2022.
    a_0(bohr) = 5.29177210544e-11 m;
    /// The Hartree energy. Measured: 4.359 744 722 206 0 × 10⁻¹⁸ J in CODATA 2022.
    E_h(hartree) = 4.3597447222060e-18 J;
    /// The Rydberg energy: half a hartree.
    Ry(rydberg) = 1/2 E_h;

    /// A concentration of 1 mol/L.
    M(molar) = mol/L, prefixes si(f, p, n, u, m);
    /// One mole of solute in a kilogram of solvent.
    molal(molal) = mol/kg, prefixes si(u, m);
    /// The amount of a substance whose mass in pounds is its relative molecular mass: 453.592 37 mol.
    lbmol(pound_mole) = mol*lb/g;
    /// A catalytic activity of 1 µmol/min.
    U(enzyme_unit) = umol/min, prefixes si(u, m, k);
    /// A mole of the particles that make up an osmotic pressure.
    osm(osmole) = mol, also Osm, prefixes si(m);
    /// A mole of charge in a solution. Divide by the valence of the ion, in `eq/mol`, for its amount.
    base eq(equivalent): Equivalents, also Eq, prefixes si(u, m);
    /// An activity that the WHO fixes for each substance by itself, so that it converts to no mass or amount.
    base IU(international_unit): BiologicalActivity, prefixes si(u, m, k, M);
    /// A column of 446.2 µmol of a trace gas over a square metre: 10 µm of the pure gas at 0 °C and 1 atm.
    DU(dobson_unit) = 446.2 umol/m2;
    /// The siemens, under its older name.
    mho(mho) = S, prefixes si(u, m);

    /// An optical power of 1/m.
    dpt(dioptre, diopter) = 1/m;
    /// A luminance of 1 cd/m².
    nit(nit) = cd/m2;

    /// An activity of 3.7 × 10¹⁰ Bq.
    Ci(curie) = 3.7e10 Bq, prefixes si(p, n, u, m, k, M);
    /// One decay a minute.
    dpm(disintegration_per_minute) = 1/60 Bq;
    /// The rad of absorbed dose: 0.01 Gy. The symbol `rad` is the radian.
    rd(rad_dose) = 0.01 Gy, prefixes si(u, m, k, M);
    /// An equivalent dose of 0.01 Sv.
    rem(rem) = 0.01 Sv, prefixes si(u, m);
    /// An exposure to X-rays or gamma rays of 2.58 × 10⁻⁴ C/kg.
    R(roentgen) = 2.58e-4 C/kg, prefixes si(u, m, k);
}
