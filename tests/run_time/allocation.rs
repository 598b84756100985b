//! Ordinary text is read and converted without the heap.

use allocation_counter::measure;
use units::dynamic::Registry;
use units::prelude::*;

use crate::standard;

#[test]
fn ordinary_units_need_no_allocation() {
    let cases = [
        ("42.5 km/h", "m/s"),
        ("3 kg.m2/s3", "kW"),
        ("-40 °F", "°C"),
        ("3000 rpm", "rad/s"),
        ("5 L/100 km", "mL/mi"),
        ("60 miles per hour", "Kilometers/hr"),
        ("5 ft 3 in", "cm"),
        ("2.5 × 10⁻⁸ eV", "J"),
    ];
    let counts = measure(|| {
        for (text, to) in cases {
            standard().parse(text).unwrap().to(&standard().unit(to).unwrap()).unwrap();
            standard().convert(1.0, to, to).unwrap();
        }
        assert!("42.5 km/h".parse::<Quantity<u!(m / s)>>().is_ok());
        assert!("1.5 V".parse::<Quantity<u!(mV), i32>>().is_ok());
        assert!("68 °F".parse::<Point<Celsius, f32>>().is_ok());
        drop(standard().clone());
    });
    assert_eq!(counts.count_total, 0);
    assert!(measure(|| drop(standard().unit("nonsense"))).count_total > 0, "the counter is at work");
}

#[test]
fn the_memory_of_a_database_grows_linearly() {
    let peak = |count: usize| {
        let name = |number: usize| {
            (0..4).map(|place| char::from(b"abcdefghij"[number / 10_usize.pow(place) % 10])).collect::<String>()
        };
        let lines: Vec<_> =
            (0..count).map(|number| format!("unit_{0}, u{0}; kg1*m2; {number}.5", name(number))).collect();
        let text = lines.join("\n");
        measure(|| assert_eq!(Registry::from_units_txt(text.as_bytes()).unwrap().list().count(), count)).bytes_max
    };
    assert!(peak(5000) < 12 * peak(500));
}
