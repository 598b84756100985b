//! The metric units of force, pressure, heat and flow that are outside the SI.

part! { technical in other:
    /// The standard acceleration of gravity: 9.806 65 m/s².
    gn(standard_gravity) = 9.80665 m/s2, also g_0;
    /// The weight of 1 g under standard gravity. `kgf` is the kilogram-force.
    gf(gram_force) = g*gn, prefixes si(m, k);
    /// The weight of a tonne under standard gravity.
    tf(tonne_force) = t*gn;

    /// 100 kPa. `bara` is the same unit, and says that the pressure is absolute.
    bar(bar) = 100 kPa, also bara, prefixes si(u, m, c, d, k, M);
    /// The standard atmosphere: 101 325 Pa.
    atm(atmosphere, standard_atmosphere) = 101325 Pa, prefixes si(u);
    /// 1 kgf/cm².
    at(technical_atmosphere) = kgf/cm2;
    /// 1/760 atm.
    Torr(torr) = 1/760 atm, prefixes si(u, m);
    /// The conventional millimetre of mercury: 1 mm of a liquid of 13.5951 g/cm³ under standard gravity.
    mmHg(millimetre_of_mercury, millimeter_of_mercury) = 13.5951 g*gn*mm/cm3;
    /// The conventional centimetre of mercury: 10 mmHg.
    cmHg(centimetre_of_mercury, centimeter_of_mercury) = 10 mmHg;
    /// The conventional millimetre of water: 1 mm of a liquid of 1 g/cm³ under standard gravity.
    mmH2O(millimetre_of_water, millimeter_of_water) "mmH₂O" = g*gn*mm/cm3;
    /// The conventional centimetre of water: 98.0665 Pa.
    cmH2O(centimetre_of_water, centimeter_of_water) "cmH₂O" = 10 mmH2O;
    /// The conventional metre of water: 9806.65 Pa.
    mH2O(metre_of_water, meter_of_water) "mH₂O" = 1000 mmH2O;
    /// Gauge pressure: steps of 1 bar from a zero at one standard atmosphere.
    barg(bar_gauge) = bar, zero 1 atm, prefixes si(m);
    /// Gauge pressure: steps of 1 Pa from a zero at one standard atmosphere.
    Pag(pascal_gauge) = Pa, zero 1 atm, prefixes si(k, M);

    /// The thermochemical calorie: 4.184 J. The calorie of food labels is `kcal`.
    cal(calorie, thermochemical_calorie) = 4.184 J, prefixes si(u, m, k, M, G);
    /// The International Table calorie: 4.1868 J.
    cal_IT(international_calorie) = 4.1868 J, prefixes si(k, M, G);
    /// The conventional energy of a tonne of TNT: 10⁹ thermochemical calories.
    tTNT(ton_of_tnt, tonne_of_tnt) = 1e9 cal, prefixes si(k, M);
    /// The conventional energy of a tonne of oil: 10¹⁰ International Table calories.
    toe(tonne_of_oil_equivalent) = 1e10 cal_IT, prefixes si(k, M, G);
    /// The metric horsepower (PS, CV): 75 kgf m/s.
    hp_metric(metric_horsepower): Power = 75 kgf*m/s;
    /// A radiant exposure of one thermochemical calorie on a square centimetre.
    Ly(langley) = cal/cm2;
    /// The thermal insulance of clothing: 0.155 m² K/W.
    clo(clo) = 0.155 m2*K/W;
    /// The thermal insulance of bedding: 0.1 m² K/W.
    tog(tog) = 0.1 m2*K/W;

    /// 1 L/min.
    lpm(litre_per_minute, liter_per_minute) = L/min;
    /// The flow of ocean currents: 10⁶ m³/s.
    sverdrup(sverdrup) = 1e6 m3/s;
    /// The permeability that passes a fluid of 1 cP at 1 cm/s under 1 atm/cm.
    darcy(darcy) = cP*cm2/(s*atm), prefixes si(n, u, m);
}
