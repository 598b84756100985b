//! The imperial measures that differ from the US ones, as the Weights and Measures Act 1985 defines them.

part! { imperial_measures in imperial:
    /// 4.546 09 L.
    imp_gal(imperial_gallon) = 4.54609 L;
    /// A quarter of an imperial gallon.
    imp_qt(imperial_quart) = 1/4 imp_gal;
    /// 1/8 of an imperial gallon.
    imp_pt(imperial_pint) = 1/8 imp_gal;
    /// A quarter of an imperial pint.
    imp_gi(imperial_gill) = 1/4 imp_pt;
    /// 1/20 of an imperial pint.
    imp_floz(imperial_fluid_ounce) = 1/20 imp_pt;
    /// 2 imperial gallons.
    imp_pk(imperial_peck) = 2 imp_gal;
    /// 8 imperial gallons.
    imp_bu(imperial_bushel) = 8 imp_gal;
    /// One mile on an imperial gallon.
    imp_mpg(mile_per_imperial_gallon) = mi/imp_gal;

    /// 14 lb.
    st(stone) = 14 lb;
    /// The imperial hundredweight: 112 lb.
    long_cwt(long_hundredweight) = 112 lb;
    /// The imperial ton: 2240 lb.
    long_ton(long_ton) = 2240 lb;
    /// The weight of a long ton under standard gravity: 2240 lbf.
    long_tonf(long_ton_force) = long_ton*gn;
}
