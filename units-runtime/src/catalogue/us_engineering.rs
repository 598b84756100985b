//! Force, pressure, heat and power in feet and pounds.

part! { us_engineering in us:
    /// The weight of 1 lb under standard gravity.
    lbf(pound_force) = lb*gn;
    /// The weight of 1 oz under standard gravity.
    ozf(ounce_force) = oz*gn;
    /// 1000 lbf.
    kip(kip) = 1000 lbf;
    /// The weight of a short ton under standard gravity: 2000 lbf.
    short_tonf(short_ton_force) = short_ton*gn;
    /// The force that accelerates 1 lb by 1 ft/s².
    pdl(poundal) = lb*ft/s2;
    /// The mass that 1 lbf accelerates by 1 ft/s².
    slug(slug) = lbf*s2/ft;

    /// 1 lbf/in². `psia` is the same unit, and says that the pressure is absolute.
    psi(pound_force_per_square_inch, pound_per_square_inch) = lbf/in2, also psia;
    /// Gauge pressure: steps of 1 psi from a zero at one standard atmosphere.
    psig(psi_gauge) = psi, zero 1 atm;
    /// 1000 psi.
    ksi(kip_per_square_inch) = kip/in2;
    /// 1 lbf/ft².
    psf(pound_force_per_square_foot) = lbf/ft2;
    /// The conventional inch of mercury: 25.4 mmHg.
    inHg(inch_of_mercury) = mmHg*in/mm;
    /// The conventional inch of water: 25.4 millimetres of water.
    inH2O(inch_of_water) "inH₂O" = mmH2O*in/mm, also inWC;
    /// The conventional foot of water: 12 inches of water.
    ftH2O(foot_of_water) "ftH₂O" = mmH2O*ft/mm;

    /// 1 ft lbf. People use it for both work and torque, so it meets both.
    ftlbf(foot_pound_force, foot_pound) = ft*lbf;
    /// 1 in lbf. People use it for both work and torque, so it meets both.
    inlbf(inch_pound_force, inch_pound) = in*lbf;
    /// The torque of 1 lbf at 1 ft.
    lbft(pound_force_foot): Torque = lbf*ft;
    /// The torque of 1 ozf at 1 in.
    ozin(ounce_force_inch): Torque = ozf*in;

    /// The International Table British thermal unit, which warms 1 lb by 1 °F where 1 kcal (IT) warms 1 kg by 1 K.
    Btu(british_thermal_unit, btu) = cal_IT*lb*degR/(g*K), also BTU, prefixes si(k);
    /// The thermochemical British thermal unit, defined likewise from the thermochemical calorie.
    Btu_th(thermochemical_btu) = cal*lb*degR/(g*K);
    /// A million Btu. The trade's M is a thousand, so the Btu does not take the prefix mega.
    MMBtu(million_btu) = 1000000 Btu, also MMBTU;
    /// 100 000 International Table Btu.
    thm(therm) = 100000 Btu;
    /// The therm of US gas law: 105.4804 MJ.
    thm_US(us_therm) = 105.4804 MJ;
    /// The therm of European law: 105.506 MJ.
    thm_EC(ec_therm) = 105.506 MJ;
    /// 10 therms, or a million Btu.
    Dth(dekatherm, decatherm) = 10 thm;
    /// 10¹⁵ Btu.
    quad(quadrillion_btu) = 1e15 Btu;

    /// The mechanical horsepower: 550 ft lbf/s.
    hp(horsepower, mechanical_horsepower): Power = 550 ft*lbf/s;
    /// The horsepower of electric motors: 746 W.
    hp_electric(electric_horsepower) = 746 W;
    /// The ton of refrigeration: 12 000 Btu/h.
    TR(ton_of_refrigeration, ton_refrigeration): Power = 12000 Btu/h, also tonref;

    /// An illuminance of 1 lm/ft².
    fc(footcandle, foot_candle) = lm/ft2;
    /// A luminance of 1/π cd/ft².
    ftL(footlambert, foot_lambert) = 1/pi cd/ft2;
}
