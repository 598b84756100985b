//! Ratios, angles, and the units of travel and trade that belong to no system.

part! { everyday in other:
    /// One part in a hundred.
    percent(percent) "%" = 1/100;
    /// One part in a thousand.
    permille(permille) "‰" = 1/1000;
    /// One part in 10⁶.
    ppm(part_per_million, parts_per_million) = 1e-6;
    /// One part in 10⁹.
    ppb(part_per_billion, parts_per_billion) = 1e-9;

    /// A full turn: 2π rad.
    rev(revolution) = 2 pi rad, also turn;
    /// A hundredth of a right angle.
    gon(gradian) = 1/400 rev, prefixes si(m);
    /// One revolution a minute. It is an angular velocity: divide by `rev` for a frequency.
    rpm(revolution_per_minute) = rev/min;
    /// One revolution a second. It is an angular velocity: divide by `rev` for a frequency.
    rps(revolution_per_second) = rev/s;

    /// 7 d.
    wk(week) = 7 d;

    /// The international nautical mile: 1852 m.
    nmi(nautical_mile) = 1852 m;
    /// One nautical mile an hour.
    kn(knot) = nmi/h;
    /// 1 km/h.
    kph(kilometre_per_hour, kilometer_per_hour) = km/h;

    /// 100 m².
    are(are) = 100 m2;
    /// 1 cm³.
    cc(cubic_centimetre, cubic_centimeter) = cm3;
    /// The metric carat of gemstones: 200 mg.
    ct(carat) = 200 mg;
    /// The linear density of yarn: 1 g/km.
    tex(tex) = g/km, prefixes si(d);
    /// The linear density of fibre: 1 g in 9 km.
    den(denier) = 1/9 tex;

    /// The desktop publishing point: 1/72 in.
    dtp_pt(typographic_point) = 1/72 in;
    /// The desktop publishing pica: 12 points.
    pica(pica) = 12 dtp_pt;
}
