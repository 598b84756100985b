//! The units of astronomy. The nominal solar and planetary values are those of IAU 2015 Resolution B3.

part! { astronomy in astro:
    /// The Julian year: 365.25 d.
    yr(year, julian_year) = 365.25 d, prefixes si(k, M, G);
    /// A twelfth of a Julian year.
    mo(julian_month) = 1/12 yr, also month;
    /// 100 Julian years.
    cy(julian_century) = 100 yr;
    /// The mean sidereal day. A solar day is 1.002 737 909 350 795 of them, by the IERS's conventions.
    d_sid(sidereal_day) = 1/1.002737909350795 d;

    /// How far light travels in a vacuum in a Julian year.
    ly(light_year, lightyear) = 299792458 m*yr/s, prefixes si(k, M, G);
    /// 648 000/π au.
    pc(parsec) = 648000/pi au, prefixes si(m, k, M, G);

    /// A thousandth of an arcsecond.
    mas(milliarcsecond) = 1e-3 arcsec;
    /// A millionth of an arcsecond.
    uas(microarcsecond) "µas" = 1e-6 arcsec;

    /// The solid angle of (π/180)² sr. `deg2` is the square of a plane angle, which is another dimension.
    sq_deg(square_degree) = pi^2/32400 sr;

    /// A spectral flux density of 10⁻²⁶ W/(m² Hz).
    Jy(jansky) = 1e-26 W/(m2*Hz), prefixes si(n, u, m, k, M);

    /// The nominal solar radius: 695 700 km.
    R_sun(solar_radius) = 695700 km;
    /// The nominal solar luminosity: 3.828 × 10²⁶ W.
    L_sun(solar_luminosity) = 3.828e26 W;
    /// The nominal solar mass parameter, 1.327 124 4 × 10²⁰ m³/s², over CODATA 2022's measured G.
    M_sun(solar_mass) = 1.3271244e20/6.67430e-11 kg;
    /// The Earth's nominal equatorial radius: 6378.1 km.
    R_earth(earth_radius) = 6378.1 km;
    /// The Earth's nominal mass parameter, 3.986 004 × 10¹⁴ m³/s², over CODATA 2022's measured G.
    M_earth(earth_mass) = 3.986004e14/6.67430e-11 kg;
    /// Jupiter's nominal equatorial radius: 71 492 km.
    R_jup(jupiter_radius) = 71492 km;
    /// Jupiter's nominal mass parameter, 1.266 865 3 × 10¹⁷ m³/s², over CODATA 2022's measured G.
    M_jup(jupiter_mass) = 1.2668653e17/6.67430e-11 kg;
}
