//! What people write for a unit where the compiler's own guess would be a wrong one.
//!
//! rustc offers the name that is fewest letters away, which for `kmh` is the kiloampere-hour and for `Kg` the kilogauss.
//! Each line here gives a symbol and its misspellings, which become `#[doc(alias)]` attributes on the symbol's hidden
//! type. rustc offers that type instead. No misspelling becomes a name, so none can shadow a user's unit.

part! { misspellings in misspellings:
    // Length, area and volume.
    in: ins;
    ft: feet fts;
    yd: yds yrd yrds;
    mi: statute_mile;
    m: mtr mtrs;
    cm: cms;
    fm: fermi;
    L: lt ltr ltrs;
    uL: mcl mcL;
    gal: us_gal usgal;
    imp_gal: uk_gal galuk galUK;

    // Mass and amount.
    g: gm gms;
    kg: Kg KG kgs Kgs KGS KGs kilo kilos;
    ug: mcg;
    ozt: troy_oz;
    umol: mcmol;
    uIU: mcIU;

    // Time.
    ns: nanos;
    us: micros;
    ms: millis;
    h: hrs;
    d: days;
    wk: wks;
    yr: y yrs annum;
    kyr: ka;
    Myr: Ma;
    Gyr: Ga;
    cy: century;

    // Speed and angle.
    kph: kmh kmhr kmph KMH;
    kn: kts;
    rev: revs;
    deg: arc_degree angular_degree;

    // Temperature.
    degC: oC Cel centigrade degreeC degreesC degree_C degrees_C deg_C;
    degF: oF degreeF degreesF degree_F degrees_F deg_F;
    K: degK degreeK degreesK degree_K degree_kelvin deg_K;

    // Force, pressure, energy and power.
    kgf: kp kilopond;
    kip: klbf;
    Pa: pa;
    mbar: mBar;
    inH2O: inwg inWG in_wc iwc;
    mmH2O: mmwc mmWC mm_h2o;
    Wh: whr Whr;
    kWh: kwhr kWhr kwhrs;
    kcal: Cal;

    // Electricity.
    A: amp amps Amp Amps;
    V: vac vdc vrms VAC VDC Vrms;
    ohm: Ohms;
    Ah: ahr Ahr amp_hr;

    // Others.
    percent: pct;
    B: octet;
}
