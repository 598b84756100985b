//! Each part of `units!`.

use units::prelude::*;

use crate::support::{assert_prints, assert_same_type};

mod mechanics {
    //! No prelude, and every unit before those it is defined by.

    units::units! {
        W(watt) = J/s, prefixes si;
        J = N*m;
        N = kg*m/s2;
        base m(metre): Length, prefixes si;
        base g(gram): Mass, prefixes si, coherent kg;
        base s(second): Time;
    }

    #[test]
    fn a_system_needs_nothing_else_and_no_order() {
        assert_eq!(units::q!(42000 kg*m2/s3).to::<units::u!(kW)>().to_string(), "42 kW");
    }
}

#[test]
fn factors_are_exact() {
    units! {
        tenth = 0.1 m;
        third = 1/3 m;
        kibi = 2^10 m;
        small = 10^-3 m;
        touching = 3m;
        grouped = 1_000 m;
        circle = 2 pi m;
        quoted = "2 m²";
    }
    assert_prints! {
        q!(3 tenth).to::<u!(dm)>() => "3 dm",
        q!(1_i32 touching).to::<u!(third)>() => "9 third",
        q!(1_i32 kibi).to::<u!(small)>() => "1024000 small",
        q!(1_i32 grouped).to::<u!(km)>() => "1 km",
        q!(1 quoted).to::<u!(m2)>() => "2 m²",
    }
    assert_eq!(q!(1 circle).value_in::<Metre>(), core::f64::consts::TAU);
}

#[test]
fn names_and_printed_symbols() {
    units! { base EUR(euro, one_euro) "€": Money, also eur, also EU, prefixes si(k); }
    assert_same_type!(q!(1 EUR), q!(1 "€"), q!(1 eur), q!(1 EU), q!(1 one_euro), Quantity::<OneEuro>::new(1.0));
    assert_same_type!(q!(1 kEUR), q!("1 k€"), q!(1 keur), q!(1 kiloeuro), Quantity::<Kilo<Euro>>::new(1.0));
    assert_eq!(format!("{0} {0:#}", q!(2 keur/h)), "2 k€/h 2 kEUR/h");
}

#[test]
fn a_symbol_may_be_a_keyword_or_hold_digits() {
    units! {
        base CO2e: Emission;
        base a_0: Radius;
        kind = 2 m;
        base = 3 kind;
        zero = 2 base;
        type = 5 zero m;
    }
    assert_prints!(q!(1 type).to::<u!(m2)>() => "60 m²", q!(1 a_0^2/CO2e2) => "1 a_0²/CO2e²");
}

#[test]
fn prefix_families() {
    units! {
        prefixes bulk { dz(dozen) = 12, gr(gross) = 144, hf = 1/2 }
        base egg(egg): Eggs, prefixes bulk si(k, mega) binary(Ki);
    }
    assert_same_type!(q!(1 dzegg), q!(1 dozenegg), Quantity::<Dozen<Egg>>::new(1.0));
    assert_prints! {
        q!(1 gregg).to::<u!(dzegg)>() => "12 dzegg",
        q!(1 Megg).to::<u!(kegg)>() => "1000 kegg",
        q!(1_i32 Kiegg) + q!(1_i32 hfegg) => "2049 hfegg",
    }
}

#[test]
fn a_declared_symbol_beats_a_prefixed_reading() {
    units! {
        base in: Extent, prefixes si;
        min = 60 in;
    }
    assert_prints!(q!(1 min).to::<u!(in)>() => "60 in", q!(1 kin).to::<u!(in)>() => "1000 in");
}

#[test]
fn a_block_shadows_the_prelude_only_in_its_scope() {
    let short = {
        units! { t = 2000 lb; }
        q!(1 t)
    };
    assert_eq!((short.value_in::<u!(lb)>(), q!(1 t).value_in::<u!(kg)>()), (2000.0, 1000.0));
}

#[test]
fn each_declaration_may_have_alternatives() {
    units! {
        #[cfg(false)] step = 2 no_such_unit;
        #[cfg(true)] step = 3 m;
        stride = 2 step;

        #[cfg(false)] kind Pace = 1/m;
        #[cfg(true)] kind Pace = 1/s;
        beat: Pace = 2/s;

        #[cfg(false)] prefixes counts { dz = 13 }
        #[cfg(true)] prefixes counts { dz = 12, #[cfg(true)] sc = 20, #[cfg(false)] sc = 21 }
        #[cfg(false)] base egg: Eggs;
        #[cfg(true)] base egg: Eggs, prefixes counts;
        tray = 1 dzegg;
    }
    assert_prints! {
        q!(1 stride).to::<Metre>() => "6 m",
        q!(1 beat).to::<u!(1/s)>() => "2 1/s",
        q!(1 tray).to::<u!(egg)>() => "12 egg",
        q!(1 scegg).to::<u!(egg)>() => "20 egg",
    }
}

#[test]
fn symbols_as_values_inside_a_function() {
    units! {
        symbols farm;
        prefixes bulk { dz(dozen) = 12 }
        base egg: Eggs, also ovum, prefixes bulk;
    }
    assert_same_type!(2.0 * farm::dzegg, farm::dozen(farm::ovum).of(2.0), q!(2 dzegg));
    assert_prints!((2.0 * farm::dzegg).to_unit(farm::egg) => "24 egg");
}

#[test]
fn every_way_to_write_a_zero() {
    units! {
        above = K, zero +10 "°C";
        below = K, zero "-10 °C";
        level = K, zero "0.0 °C";
        absolute = K, zero 0K;
        halves = 1/2 below;
    }
    assert_prints! {
        q!(1 above).to::<Celsius>() => "11 °C",
        q!(1 below).to::<Celsius>() => "-9 °C",
        q!(1 level).to::<Celsius>() => "1 °C",
        q!(2 halves).to::<Celsius>() => "-9 °C",
        q!(1 absolute).absolute::<Kelvin>() => "1 K",
    }
}

#[test]
fn blocks_build_on_each_other_twenty_deep() {
    macro_rules! doubling {
        ($last:ident) => {};
        ($before:ident $next:ident $($rest:ident)*) => {
            units! { $next = 2 $before; }
            doubling!($next $($rest)*);
        };
    }
    doubling!(m xa xb xc xd xe xf xg xh xi xj xk xl xm xn xo xp xq xr xs xt);
    assert_eq!(q!(1_u32 xt).value_in::<Metre>(), 1 << 20);
}

#[test]
fn a_chain_in_one_block_may_be_longer_than_the_recursion_limit() {
    macro_rules! chain {
        ($first:ident, $last:ident; $($middle:ident)*) => { chain!([$first $($middle)*] [$($middle)* $last]); };
        ([$($before:ident)*] [$($next:ident)*]) => { units! { $($next = 2 $before;)* } };
    }
    chain!(m, last;
        xaa xab xac xad xae xaf xag xah xai xaj xak xal xam xan xao xap xaq xar xas xat xau xav xaw xax xay xaz
        xba xbb xbc xbd xbe xbf xbg xbh xbi xbj xbk xbl xbm xbn xbo xbp xbq xbr xbs xbt xbu xbv xbw xbx xby xbz
        xca xcb xcc xcd xce xcf xcg xch xci xcj xck xcl xcm xcn xco xcp xcq xcr xcs xct xcu xcv xcw xcx xcy xcz
        xda xdb xdc xdd xde xdf xdg xdh xdi xdj xdk xdl xdm xdn xdo xdp xdq xdr xds xdt xdu xdv xdw xdx xdy xdz
        xea xeb xec xed xee xef xeg xeh xei xej xek xel xem xen xeo xep xeq xer xes xet xeu xev xew xex xey xez
        xfa xfb xfc xfd xfe xff xfg xfh xfi xfj xfk xfl xfm xfn xfo xfp xfq xfr xfs xft xfu xfv xfw xfx xfy xfz
    );
    assert_eq!(q!(1 last).value_in::<Metre>(), 2_f64.powi(157));
}
