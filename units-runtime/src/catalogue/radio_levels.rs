//! The levels and gains of radio and radar. The prelude does not have them: write `use units::radio::*;`. A level is
//! never part of a compound, so `q!` and `u!` take one whose symbol has an operator by its identifier, as in
//! `q!(-174 dBm_Hz)`.

part! { radio_levels in radio:
    /// The gain of an antenna over one that radiates alike in all directions: 1 dB.
    dBi(decibel_isotropic) = dB;
    /// The power of a signal over that of its carrier: 1 dB.
    dBc(decibel_carrier) = dB;

    /// The level of a power density: `10 log mW/Hz`.
    level dBm_Hz(decibel_milliwatt_per_hertz) "dBm/Hz" = 10 log mW/Hz;
    /// The level of a power density: `10 log W/Hz`.
    level dBW_Hz(decibel_watt_per_hertz) "dBW/Hz" = 10 log W/Hz;
    /// The level of phase noise, which is a power density over the power of its carrier: `10 log 1/Hz`.
    level dBc_Hz(decibel_carrier_per_hertz) = 10 log 1/Hz;
    /// The level of a bandwidth, or of a carrier over its noise density: `10 log Hz`.
    level dBHz(decibel_hertz) "dB-Hz" = 10 log Hz;
    /// The level of a voltage: `20 log mV`.
    level dBmV(decibel_millivolt) = 20 log mV;
    /// The level of an electric field strength: `20 log µV/m`.
    level dBuV_m(decibel_microvolt_per_metre, decibel_microvolt_per_meter) "dBµV/m" = 20 log uV/m;
    /// The level of the reflectivity factor of weather radar: `10 log mm⁶/m³`.
    level dBZ(decibel_reflectivity) = 10 log mm6/m3;
}
