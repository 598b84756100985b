//! The US's own measures of length, volume, flow and mass.

part! { us_measures in us:
    /// The foot of US land surveys until 2023: 1200/3937 m.
    survey_ft(survey_foot, us_survey_foot) = 1200/3937 m;
    /// 5280 survey feet.
    survey_mi(survey_mile, us_survey_mile) = 5280 survey_ft;
    /// 43 560 square survey feet.
    survey_acre(survey_acre, us_survey_acre) = 43560 survey_ft^2;

    /// The US liquid gallon: 231 in³.
    gal(gallon, us_gallon) = 231 in3, prefixes si(k, M);
    /// The US liquid quart: 1/4 gal.
    qt(quart) = 1/4 gal;
    /// The US liquid pint: 1/8 gal.
    pt(pint) = 1/8 gal;
    /// The US customary cup: 8 fluid ounces.
    cup(cup) = 8 floz;
    /// The US gill: 4 fluid ounces.
    gi(gill) = 4 floz;
    /// The US fluid ounce: 1/128 gal.
    floz(fluid_ounce) = 1/128 gal, also fl_oz;
    /// The US tablespoon: half a fluid ounce.
    tbsp(tablespoon) = 1/2 floz;
    /// The US teaspoon: a third of a tablespoon.
    tsp(teaspoon) = 1/3 tbsp;
    /// The US fluid dram: 1/8 of a fluid ounce.
    fldr(fluid_dram) = 1/8 floz;
    /// The petroleum barrel: 42 gal.
    bbl(barrel, oil_barrel) = 42 gal;

    /// The US bushel: 2150.42 in³.
    bu(bushel) = 2150.42 in3;
    /// The US peck: a quarter of a bushel.
    pk(peck) = 1/4 bu;
    /// The US dry quart: 1/32 of a bushel.
    dry_qt(dry_quart) = 1/32 bu;
    /// The US dry pint: 1/64 of a bushel.
    dry_pt(dry_pint) = 1/64 bu;

    /// The volume that covers an international acre 1 ft deep.
    acre_ft(acre_foot) = acre*ft;
    /// 144 in³ of timber.
    fbm(board_foot) = 144 in3;
    /// 128 ft³ of stacked firewood.
    cord(cord) = 128 ft3;
    /// 100 ft³, on gas and water bills.
    Ccf(hundred_cubic_feet, centum_cubic_feet) = 100 ft3, also ccf;
    /// 1000 ft³. The M is the Roman numeral.
    Mcf(thousand_cubic_feet) = 1000 ft3;
    /// 1 000 000 ft³.
    MMcf(million_cubic_feet) = 1000000 ft3;

    /// 1 ft³/s.
    cfs(cubic_foot_per_second) = ft3/s;
    /// 1 ft³/min.
    cfm(cubic_foot_per_minute) = ft3/min, prefixes si(k);
    /// 1 ft³/h.
    cfh(cubic_foot_per_hour) = ft3/h;
    /// One US gallon a minute.
    gpm(gallon_per_minute) = gal/min;
    /// One US gallon an hour.
    gph(gallon_per_hour) = gal/h;
    /// One US gallon a day.
    gpd(gallon_per_day) = gal/d;
    /// 1 ft/min, for the speed of air and of lifts.
    fpm(foot_per_minute) = ft/min;
    /// One mile on a US gallon.
    mpg(mile_per_gallon) = mi/gal;

    /// The US hundredweight: 100 lb.
    short_cwt(short_hundredweight) = 100 lb;
    /// The US ton: 2000 lb.
    short_ton(short_ton) = 2000 lb;
}
