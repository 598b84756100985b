//! The SI's derived units that have names of their own.
//!
//! A unit inherits the kinds of its definition, so the electrical units are built on `N*m`, not on `J` or `W`. Were
//! the volt `W/A`, then `V*A` would be real power and could not become `VA`.

part! { si_derived in si:
    /// The SI unit of frequency: one cycle a second.
    Hz(hertz): Frequency = 1/s, prefixes si;
    /// The SI unit of force: 1 kg m/s².
    N(newton) = kg*m/s2, prefixes si;
    /// The SI unit of pressure and stress: 1 N/m².
    Pa(pascal) = N/m2, prefixes si;
    /// The SI unit of energy, work and heat: 1 N m.
    J(joule): Energy = N*m, prefixes si;
    /// The SI unit of torque: 1 N m, kept apart from the joule.
    Nm(newton_metre, newton_meter): Torque = N*m, prefixes si(u, m, c, da, k, M);
    /// The SI unit of power: 1 J/s.
    W(watt): Power = J/s, prefixes si;

    /// The SI unit of electric charge: 1 A s.
    C(coulomb) = A*s, prefixes si;
    /// The SI unit of voltage: 1 J/C.
    V(volt) = N*m/C, prefixes si;
    /// The SI unit of capacitance: 1 C/V.
    F(farad) = C/V, prefixes si;
    /// The SI unit of resistance: 1 V/A.
    ohm(ohm) "Ω" = V/A, prefixes si;
    /// The SI unit of conductance: 1 A/V.
    S(siemens) = A/V, prefixes si;
    /// The SI unit of magnetic flux: 1 V s.
    Wb(weber) = V*s, prefixes si;
    /// The SI unit of magnetic flux density: 1 Wb/m².
    T(tesla) = Wb/m2, prefixes si;
    /// The SI unit of inductance: 1 Wb/A.
    H(henry) = Wb/A, prefixes si;

    /// The Celsius scale: steps of 1 K from a zero at 273.15 K.
    degC(celsius, degree_celsius) "°C" = K, zero 273.15 K, prefixes si(n, u, m, c, d, k);

    /// The SI unit of luminous flux: 1 cd sr.
    lm(lumen) = cd*sr, prefixes si;
    /// The SI unit of illuminance: 1 lm/m².
    lx(lux) = lm/m2, prefixes si;

    /// The SI unit of activity: one decay a second.
    Bq(becquerel): Activity = 1/s, prefixes si;
    /// The SI unit of absorbed dose: 1 J/kg.
    Gy(gray): AbsorbedDose = J/kg, prefixes si;
    /// The SI unit of equivalent dose: 1 J/kg, weighted by its harm.
    Sv(sievert): EquivalentDose = J/kg, prefixes si;

    /// The SI unit of catalytic activity: 1 mol/s.
    kat(katal) = mol/s, prefixes si;
}
