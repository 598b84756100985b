use std::process::Command;

/// What the program prints: its output if it succeeds, and its errors if not.
pub fn run(program: &str, arguments: &[&str]) -> Result<String, String> {
    let output = Command::new(program).args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn the_proton_follows_its_helix() {
    // From 2πm/(qB), mv²/2, mv/(qB) and the axial speed times the period.
    let expected = "\
        one turn takes 262.4 ns\n\
        energy at the start: 47.814 keV\n\
        energy at the end:   47.814 keV\n\
        radius: 12.53 cm simulated, 12.53 cm in theory\n\
        pitch:  10.50 cm simulated, 10.50 cm in theory\n";
    assert_eq!(run(env!("CARGO_BIN_EXE_charged_particle"), &[]).unwrap(), expected);
}

#[cfg(feature = "dynamic")]
mod service_config {
    fn run(arguments: &[&str]) -> Result<String, String> {
        super::run(env!("CARGO_BIN_EXE_service_config"), arguments)
    }

    fn run_on(name: &str, contents: &[u8]) -> Result<String, String> {
        let path = format!("{}/{name}.toml", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&path, contents).unwrap();
        run(&["--config", &path])
    }

    const DEFAULTS: &str = "\
        timeout = \"90 s\"\n\
        max_upload = \"2147483648 B\"\n\
        bandwidth = \"400 Mbit/s\"\n\
        throttle_above = \"80 °C\"\n\
        # The largest upload takes 42.9 s, within the timeout of 90s.\n";

    #[test]
    fn the_file_is_converted_and_what_is_printed_reads_back() {
        assert_eq!(run(&[]).unwrap(), DEFAULTS);
        let from_windows = format!("\u{feff}{}", DEFAULTS.replace('\n', "\r\n"));
        assert_eq!(run_on("from_windows", from_windows.as_bytes()).unwrap(), DEFAULTS);
    }

    #[test]
    fn flags_override_the_file() {
        let output = run(&["--timeout", "500ms", "--max-upload", "1.5 GB", "--throttle-above", "-40 degF"]).unwrap();
        assert!(output.contains("\"-40 °C\"") && output.contains("30.0 s, past the timeout of 500ms"), "{output}");
    }

    #[test]
    fn a_mistake_is_named_with_its_place() {
        for (error, words) in [
            (run(&["--timeout", "3 km"]), ["--timeout", "length"]),
            (run(&["--timeout", "-3 s"]), ["timeout", "negative"]),
            (run(&["--bandwidth", "0 bit/s"]), ["bandwidth", "above zero"]),
            (run_on("no_unit", DEFAULTS.replace("\"400 Mbit/s\"", "400").as_bytes()), ["line 3", "unit"]),
            (run_on("latin_1", b"\nthrottle_above = \"80 \xB0C\""), ["line 2", "utf-8"]),
        ] {
            let error = error.unwrap_err();
            assert!(words.iter().all(|word| error.to_lowercase().contains(word)), "{error}");
        }
    }
}
