//! The released names of `units::iec`.

#[expect(unused_imports, reason = "`iec` has gained a name, which belongs in a new module")]
pub use units::iec::*;

pub use units::iec::{
    AmpereHour, Baud, Bit, BitPerSecond, Byte, Information, Nibble, Shannon, VoltAmpere, VoltAmpereHour,
    VoltAmpereReactive, VoltAmpereReactiveHour, WattHour, unit_Ah, unit_B, unit_Bd, unit_EB, unit_Ebit, unit_EiB,
    unit_Eibit, unit_GB, unit_GBd, unit_GVA, unit_GVAR, unit_GVARh, unit_GVAh, unit_GWh, unit_Gbit, unit_Gbps,
    unit_GiB, unit_Gibit, unit_Gvar, unit_Gvarh, unit_KiB, unit_Kibit, unit_MB, unit_MBd, unit_MVA, unit_MVAR,
    unit_MVARh, unit_MVAh, unit_MWh, unit_Mbit, unit_Mbps, unit_MiB, unit_Mibit, unit_Mvar, unit_Mvarh, unit_PB,
    unit_PWh, unit_Pbit, unit_PiB, unit_Pibit, unit_QB, unit_Qbit, unit_RB, unit_Rbit, unit_Sh, unit_TB, unit_TWh,
    unit_Tbit, unit_Tbps, unit_TiB, unit_Tibit, unit_VA, unit_VAR, unit_VARh, unit_VAh, unit_Wh, unit_YB, unit_Ybit,
    unit_YiB, unit_Yibit, unit_ZB, unit_Zbit, unit_ZiB, unit_Zibit, unit_ampere_hour, unit_baud, unit_bit,
    unit_bit_per_second, unit_bps, unit_byte, unit_exabit, unit_exabyte, unit_exbibit, unit_exbibyte, unit_gibibit,
    unit_gibibyte, unit_gigabaud, unit_gigabit, unit_gigabit_per_second, unit_gigabyte, unit_gigavolt_ampere,
    unit_gigavolt_ampere_hour, unit_gigavolt_ampere_reactive, unit_gigavolt_ampere_reactive_hour, unit_gigawatt_hour,
    unit_kAh, unit_kB, unit_kBd, unit_kVA, unit_kVAR, unit_kVARh, unit_kVAh, unit_kWh, unit_kbit, unit_kbps,
    unit_kibibit, unit_kibibyte, unit_kiloampere_hour, unit_kilobaud, unit_kilobit, unit_kilobit_per_second,
    unit_kilobyte, unit_kilovolt_ampere, unit_kilovolt_ampere_hour, unit_kilovolt_ampere_reactive,
    unit_kilovolt_ampere_reactive_hour, unit_kilowatt_hour, unit_kvar, unit_kvarh, unit_mAh, unit_mVA, unit_mVAR,
    unit_mWh, unit_mebibit, unit_mebibyte, unit_megabaud, unit_megabit, unit_megabit_per_second, unit_megabyte,
    unit_megavolt_ampere, unit_megavolt_ampere_hour, unit_megavolt_ampere_reactive, unit_megavolt_ampere_reactive_hour,
    unit_megawatt_hour, unit_microampere_hour, unit_microwatt_hour, unit_milliampere_hour, unit_millivolt_ampere,
    unit_millivolt_ampere_reactive, unit_milliwatt_hour, unit_mvar, unit_nAh, unit_nWh, unit_nanoampere_hour,
    unit_nanowatt_hour, unit_nibble, unit_pebibit, unit_pebibyte, unit_petabit, unit_petabyte, unit_petawatt_hour,
    unit_quettabit, unit_quettabyte, unit_ronnabit, unit_ronnabyte, unit_shannon, unit_tebibit, unit_tebibyte,
    unit_terabit, unit_terabit_per_second, unit_terabyte, unit_terawatt_hour, unit_uAh, unit_uWh, unit_var, unit_varh,
    unit_volt_ampere, unit_volt_ampere_hour, unit_volt_ampere_reactive, unit_volt_ampere_reactive_hour, unit_watt_hour,
    unit_yobibit, unit_yobibyte, unit_yottabit, unit_yottabyte, unit_zebibit, unit_zebibyte, unit_zettabit,
    unit_zettabyte,
};
