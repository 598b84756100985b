//! The SI's base units, with the radian and the steradian, which are base units here.

part! { si_base in si:
    /// The SI unit of length: how far light travels in a vacuum in 1/299 792 458 s.
    base m(metre, meter): Length, prefixes si;
    /// A thousandth of the kilogram, the SI unit of mass, which the Planck constant fixes.
    base g(gram): Mass, prefixes si, coherent kg;
    /// The SI unit of time: 9 192 631 770 periods of caesium-133's hyperfine transition.
    base s(second): Time, also sec, prefixes si;
    /// The SI unit of electric current, which the elementary charge fixes.
    base A(ampere): Current, prefixes si;
    /// The SI unit of temperature, which the Boltzmann constant fixes.
    base K(kelvin): Temperature, prefixes si;
    /// The SI unit of amount of substance: 6.022 140 76 × 10²³ entities.
    base mol(mole): Amount, prefixes si;
    /// The SI unit of luminous intensity, which the luminous efficacy of 540 THz light fixes.
    base cd(candela): LuminousIntensity, prefixes si;
    /// The SI unit of plane angle: the angle of an arc as long as its radius.
    base rad(radian): Angle, prefixes si;
    /// The SI unit of solid angle: the cone that cuts the square of its radius from a sphere.
    base sr(steradian): SolidAngle, prefixes si;
}
