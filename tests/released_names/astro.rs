//! The released names of `units::astro`.

#[expect(unused_imports, reason = "`astro` has gained a name, which belongs in a new module")]
pub use units::astro::*;

pub use units::astro::{
    EarthMass, EarthRadius, Jansky, JulianCentury, JulianMonth, JulianYear, JupiterMass, JupiterRadius, LightYear,
    Lightyear, Microarcsecond, Milliarcsecond, Parsec, SiderealDay, SolarLuminosity, SolarMass, SolarRadius,
    SquareDegree, Year, unit_Gly, unit_Gpc, unit_Gyr, unit_Jy, unit_L_sun, unit_M_earth, unit_M_jup, unit_M_sun,
    unit_MJy, unit_Mly, unit_Mpc, unit_Myr, unit_R_earth, unit_R_jup, unit_R_sun, unit_cy, unit_d_sid, unit_earth_mass,
    unit_earth_radius, unit_gigajulian_year, unit_gigalight_year, unit_gigalightyear, unit_gigaparsec, unit_gigayear,
    unit_jansky, unit_julian_century, unit_julian_month, unit_julian_year, unit_jupiter_mass, unit_jupiter_radius,
    unit_kJy, unit_kilojansky, unit_kilojulian_year, unit_kilolight_year, unit_kilolightyear, unit_kiloparsec,
    unit_kiloyear, unit_kly, unit_kpc, unit_kyr, unit_light_year, unit_lightyear, unit_ly, unit_mJy, unit_mas,
    unit_megajansky, unit_megajulian_year, unit_megalight_year, unit_megalightyear, unit_megaparsec, unit_megayear,
    unit_microarcsecond, unit_microjansky, unit_milliarcsecond, unit_millijansky, unit_milliparsec, unit_mo,
    unit_month, unit_mpc, unit_nJy, unit_nanojansky, unit_parsec, unit_pc, unit_sidereal_day, unit_solar_luminosity,
    unit_solar_mass, unit_solar_radius, unit_sq_deg, unit_square_degree, unit_uJy, unit_uas, unit_year, unit_yr,
};
