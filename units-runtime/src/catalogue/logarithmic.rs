//! Gains and levels. A gain is an ordinary quantity, with a dimension of its own. The size of a level is that of its
//! reference.

part! { logarithmic in other:
    /// The gain that multiplies a power by 10^(1/10), or an amplitude by 10^(1/20).
    base dB(decibel): Gain;
    /// The gain that multiplies an amplitude by e: 20/ln 10 dB, to 19 digits.
    Np(neper) = 8.685889638065036553 dB;

    /// The level of a power: `10 log mW`.
    level dBm(decibel_milliwatt) = 10 log mW;
    /// The level of a power: `10 log W`.
    level dBW(decibel_watt) = 10 log W;
    /// The level of a voltage: `20 log V`.
    level dBV(decibel_volt) = 20 log V;
    /// The level of a voltage above √0.6 V, which gives 1 mW in 600 Ω: `20 log (3/5)^(1/2) V`.
    level dBu(decibel_unloaded) = 20 log (3/5)^(1/2) V;
    /// The level of a voltage: `20 log µV`.
    level dBuV(decibel_microvolt) "dBµV" = 20 log uV;
    /// The level of a sound pressure in air: `20 log 20 µPa`.
    level dBSPL(decibel_sound_pressure) = 20 log 20 uPa;
}
