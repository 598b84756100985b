//! The declarations. Their symbols come into scope by a glob, which clippy allows from a module of this name.

units::units! {
    system MECHANICS;
    symbols symbols;

    /// The unit of length.
    base m(metre, meter): Length, prefixes si;
    base g(gram): Mass, prefixes si, coherent kg;
    base s(second): Time, also sec, prefixes si;
    base K(kelvin): Temperature;

    kind Frequency = 1/s;
    kind Activity = 1/s;
    kind Rotation: Frequency;

    W(watt) = J/s, prefixes si;
    J(joule) = N*m, prefixes si(k, M);
    N(newton) = kg*m/s2;
    Hz(hertz): Frequency = 1/s, prefixes si;
    Bq(becquerel): Activity = 1/s;
    level dBm = 10 log mW;
    h(hour) = 3600 s;
    degC(celsius) "°C" = K, zero 273.15 K;

    #[cfg(target_pointer_width = "16")]
    tick = 1 ms;
    #[cfg(not(target_pointer_width = "16"))]
    tick = 1 μs;
}
