//! The units that the US and imperial systems share, from the international yard and pound of 1959.

part! { yard_pound in yard_pound:
    /// The international yard: 0.9144 m.
    yd(yard) = 0.9144 m;
    /// 1/3 yd, or 0.3048 m.
    ft(foot) = 1/3 yd;
    /// 1/12 ft, or 25.4 mm.
    in(inch) = 1/12 ft, prefixes si(u);
    /// A thousandth of an inch.
    mil(mil, thou) = 1/1000 in;
    /// The international mile: 1760 yd.
    mi(mile) = 1760 yd;
    /// 6 ft, for the depth of water.
    ftm(fathom) = 6 ft;
    /// 16.5 ft.
    rod(rod) = 16.5 ft;
    /// 66 ft.
    ch(surveyors_chain) = 66 ft, also chain;

    /// The international acre: 43 560 ft².
    acre(acre) = 43560 ft2, also ac;
    /// The area of a circle 1 mil across, for wire. `kcmil` is a thousand.
    cmil(circular_mil) = pi/4 mil2, prefixes si(k);

    /// The avoirdupois pound, a mass: 0.453 592 37 kg.
    lb(pound, pound_mass) = 0.45359237 kg, also lbm, prefixes si(k);
    /// The avoirdupois ounce: 1/16 lb.
    oz(ounce) = 1/16 lb;
    /// The avoirdupois dram: 1/16 oz.
    dr(dram) = 1/16 oz;
    /// 1/7000 lb.
    gr(grain) = 1/7000 lb;
    /// 24 grains.
    dwt(pennyweight) = 24 gr;
    /// The ounce of precious metals: 480 grains.
    ozt(troy_ounce) = 480 gr;
    /// 12 troy ounces.
    lbt(troy_pound) = 12 ozt;

    /// The Rankine scale: steps of 5/9 K from absolute zero.
    degR(rankine, degree_rankine) "°R" = 5/9 K;
    /// The Fahrenheit scale: steps of 5/9 K from a zero at 459.67 °R.
    degF(fahrenheit, degree_fahrenheit) "°F" = degR, zero 459.67 degR, prefixes si(m, c, d);

    /// 1 mi/h.
    mph(mile_per_hour) = mi/h;
}
