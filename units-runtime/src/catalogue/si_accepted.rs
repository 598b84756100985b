//! The units accepted for use with the SI. The decibel and the neper are in `other`, with the levels.

part! { si_accepted in si:
    /// 60 s.
    min(minute) = 60 s;
    /// 60 min.
    h(hour) = 60 min, also hr;
    /// 24 h.
    d(day) = 24 h;

    /// About the distance from the Earth to the Sun: 149 597 870 700 m.
    au(astronomical_unit) = 149597870700 m, also AU;

    /// The degree of angle: π/180 rad.
    deg(degree) "°" = pi/180 rad, prefixes si(u, m, c, d);
    /// The minute of angle: 1/60 of a degree.
    arcmin(arcminute) = 1/60 deg;
    /// The second of angle: 1/60 of an arcminute.
    arcsec(arcsecond) = 1/60 arcmin;

    /// The area of a square with sides of 100 m.
    ha(hectare) = hm2, prefixes si(k, M);
    /// 1 dm³.
    L(litre, liter) = dm3, also l, prefixes si;
    /// The metric ton: 1000 kg.
    t(tonne, metric_ton) = 1000 kg, prefixes si(k, M, G);
    /// A twelfth of the mass of a carbon-12 atom. Measured: 1.660 539 068 92 × 10⁻²⁷ kg in CODATA 2022.
    Da(dalton) = 1.66053906892e-27 kg, prefixes si(m, k, M, G);
    /// The energy that an electron gains across 1 V: 1.602 176 634 × 10⁻¹⁹ J.
    eV(electronvolt, electron_volt) = 1.602176634e-19 J, prefixes si;
}
