use units::prelude::*;

type Clock = (Hour, Minute, Second);
type Bearing = (Degree, Arcminute, Arcsecond);

#[test]
fn every_part_is_printed_and_the_last_takes_the_fraction() {
    assert_eq!(q!(3725.1 s).in_parts::<Clock>().to_string(), "1 h 2 min 5.1 s");
    assert_eq!(q!(1.1 h).in_parts::<Clock>().to_string(), "1 h 6 min 0 s");
    assert_eq!(q!(50_u8 ms).in_parts::<Clock>().to_string(), "0 h 0 min 0.05 s");
    assert_eq!(q!(0 s).in_parts::<Clock>().to_string(), "0 h 0 min 0 s");
    assert_eq!(q!(160.02 cm).in_parts::<(Foot, Inch)>().to_string(), "5 ft 3 in");
    assert_eq!(q!((u64::MAX) ns).in_parts::<(Second, u!(ns))>().to_string(), "18446744073 s 709551615 ns");
}

#[test]
fn rounding_carries() {
    assert_eq!(format!("{:.1}", q!(3599.96 s).in_parts::<Clock>()), "1 h 0 min 0.0 s");
    assert_eq!(format!("{:.0}", q!(183_i32 cm).in_parts::<(Foot, Inch)>()), "6 ft 0 in");
    assert_eq!(format!("{:.0}", q!(1 rad).in_parts::<Bearing>()), "57°17′45″");
    assert_eq!(format!("{:.0}", q!(-0.2 s).in_parts::<Clock>()), "0 h 0 min 0 s");
}

#[test]
fn sign_width_and_ascii_apply_to_the_whole() {
    let angle = q!(45015 arcsec).in_parts::<Bearing>();
    assert_eq!(format!("[{angle:+12}] [{angle:<10}]"), "[  +12°30′15″] [12°30′15″ ]");
    assert_eq!(format!("{angle:#}"), "12 deg 30 arcmin 15 arcsec");
    assert_eq!(q!(75 arcsec).in_parts::<(Arcminute, Arcsecond)>().to_string(), "1 arcmin 15 arcsec");
}

#[test]
fn what_has_no_parts_prints_as_it_is() {
    assert_eq!(q!((f64::NAN) s).in_parts::<Clock>().to_string(), "NaN s");
    assert_eq!(q!(1e40 h).in_parts::<Clock>().to_string(), q!(1e40 h).to_string());
}

#[cfg(feature = "dynamic")]
#[test]
fn the_parser_reads_it_back() {
    let mut random = fastrand::Rng::with_seed(13);
    for _ in 0..300 {
        let count = random.i32(-400_000..400_000) >> random.u32(..18);
        let (time, height, angle) = (q!(count s), q!(count in), q!(count arcsec));
        assert_eq!(time.in_parts::<Clock>().to_string().parse::<Quantity<Second, i32>>().unwrap(), time);
        assert_eq!(height.in_parts::<(Foot, Inch)>().to_string().parse::<Quantity<Inch, i32>>().unwrap(), height);
        let angle = angle.cast::<f64>() / 4.0;
        for text in [format!("{}", angle.in_parts::<Bearing>()), format!("{:#}", angle.in_parts::<Bearing>())] {
            assert_eq!(text.parse::<Quantity<Arcsecond>>().unwrap(), angle, "{text}");
        }
    }
}

#[test]
fn the_last_place_of_a_float_makes_no_noise() {
    assert_eq!((q!(1 h) / 3.0).in_parts::<Clock>().to_string(), "0 h 20 min 0 s");
    assert_eq!((q!(20 km) / q!(60 km/h)).in_parts::<(Hour, Minute)>().to_string(), "0 h 20 min");
    assert_eq!((q!(0.1 s) + q!(0.2 s)).in_parts::<Clock>().to_string(), "0 h 0 min 0.3 s");
    for seconds in (1..86_400).step_by(7) {
        let expected = format!("{} h {} min {} s", seconds / 3600, seconds / 60 % 60, seconds % 60);
        let time = q!(seconds s);
        assert_eq!(time.cast::<f64>().to::<Day>().in_parts::<Clock>().to_string(), expected);
        assert_eq!(time.cast::<f32>().to::<Hour>().in_parts::<Clock>().to_string(), expected);
    }
    for seconds in (0..1_296_000).step_by(499) {
        let expected = format!("{}°{}′{}″", seconds / 3600, seconds / 60 % 60, seconds % 60);
        let angle = q!(seconds arcsec).cast::<f64>().to::<Degree>().to::<Radian>();
        assert_eq!(angle.in_parts::<Bearing>().to_string(), expected);
    }
}

#[test]
fn digits_that_a_float_really_has_are_kept() {
    assert_eq!(q!(3599.999_999_999_9 s).in_parts::<Clock>().to_string(), "0 h 59 min 59.9999999999 s");
    assert_eq!(q!(86399.25_f32 s).in_parts::<Clock>().to_string(), "23 h 59 min 59.25 s");
    assert_eq!(q!(9_000_000_000_000_001 ns).in_parts::<(Second, u!(ns))>().to_string(), "9000000 s 1 ns");
}
