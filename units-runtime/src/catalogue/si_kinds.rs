//! The quantities that share a dimension and must not be mixed.

part! { si_kinds in si:
    /// How often something repeats, as in hertz. It does not meet activity.
    kind Frequency = 1/s;
    /// How often nuclei decay, as in becquerels. It does not meet frequency.
    kind Activity = 1/s;

    /// The energy that radiation leaves in a mass, as in grays. It does not meet equivalent dose.
    kind AbsorbedDose = m2/s2;
    /// A dose weighted by its harm, as in sieverts. It does not meet absorbed dose.
    kind EquivalentDose = m2/s2;

    /// Energy, work or heat, as in joules. It does not meet torque.
    kind Energy = N*m;
    /// The moment of a force, as in newton metres. It does not meet energy.
    kind Torque = N*m;

    /// Real power, as in watts. It meets neither apparent nor reactive power.
    kind Power = N*m/s;
    /// RMS voltage times RMS current, as in volt-amperes. It meets neither real nor reactive power.
    kind ApparentPower = N*m/s;
    /// Power that flows to and fro, as in vars. It meets neither real nor apparent power.
    kind ReactivePower = N*m/s;
}
