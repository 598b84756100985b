//! The example that reads a table, on files as spreadsheets save them.

const EXPORT: &str = include_str!("../../../../examples/weather_station/export.csv");

// The mean of the five temperatures is 46.94 °F, 54 km/h is 15 m/s, and half an inch is 12.7 mm.
const SUMMARY: &str = "\
    mean temperature: 8.3 °C from 5 readings\n\
    strongest wind: 15.0 m/s\n\
    lowest pressure: 1008.15 hPa\n\
    rain: 12.7 mm from 4 readings\n";

fn run_on(name: &str, contents: impl AsRef<[u8]>) -> Result<String, String> {
    let path = format!("{}/{name}.csv", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, contents).unwrap();
    crate::examples::run(env!("CARGO_BIN_EXE_weather_station"), &[&path])
}

fn in_german_style(text: &str) -> String {
    text.replace(',', ";")
        .replace('.', ",")
        .replace("1013,25", "1.013,25")
        .replace("1010,90", "1.011")
        .replace('\n', "\r\n")
}

#[test]
fn every_way_to_save_the_export_gives_one_summary() {
    let utf_16: Vec<u8> =
        format!("\u{feff}{}", EXPORT.replace(',', "\t")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows_1252: Vec<u8> =
        in_german_style(EXPORT).chars().map(|character| u8::try_from(character).unwrap()).collect();
    for (name, contents) in [
        ("plain", EXPORT.as_bytes().to_vec()),
        ("marked", format!("\u{feff}{EXPORT}").into_bytes()),
        ("titled", format!("Temperature log, station 7\n,,\n{EXPORT},,,,\n").into_bytes()),
        ("utf_16", utf_16),
        ("windows_1252", windows_1252),
        ("units_row", EXPORT.replace(" (°F)", "").replace("[in]\n", "[in]\n,°F,km/h,,in\n").into_bytes()),
        ("own_unit", EXPORT.replace("54.0", "15 m/s").into_bytes()),
    ] {
        assert_eq!(run_on(name, contents).as_deref(), Ok(SUMMARY), "{name}");
    }
}

#[test]
fn a_fault_is_reported_with_its_row_and_column() {
    for (name, contents, words) in [
        ("bad_cell", EXPORT.replace("36.0", "calm"), "row 4, column 3 (Wind Speed): expected a number"),
        ("bad_heading", EXPORT.replace("[in]", "[kg]"), "row 1, column 5: cannot convert kg (mass)"),
        ("no_unit", EXPORT.replace(" [in]", ""), "row 2, column 5 (Rain): expected a unit"),
        ("mixed_marks", in_german_style(EXPORT).replace("36,0", "36.0"), "row 4, column 3"),
        ("unquoted_comma", EXPORT.replace("27.0", "27,0"), "row 3 has more cells"),
        ("total_row", format!("{EXPORT}Total,234.7,144,5053.5,0.5\n"), "row 7 has no time"),
        ("no_header", EXPORT.replace("Wind", "Gust"), "no row has the headings"),
    ] {
        let error = run_on(name, contents).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
}
