//! What the host shows for the program's frames.

use std::process::Command;

use defmt_decoder::Table;

fn decoded_messages() -> Vec<String> {
    let program = env!("CARGO_BIN_EXE_units-test-firmware");
    let table = Table::parse(&std::fs::read(program).unwrap()).unwrap().unwrap();
    let frames = Command::new(program).output().unwrap().stdout;
    let (mut rest, mut messages) = (frames.as_slice(), Vec::new());
    while !rest.is_empty() {
        let (frame, length) = table.decode(rest).unwrap();
        messages.push(frame.display_message().to_string());
        rest = &rest[length..];
    }
    messages
}

#[test]
fn a_unit_shows_without_quotes_in_every_setting() {
    let mut expected = vec!["Reading { supply: 3300 mV, die: -5 °C }".to_owned(), "0xff mV".to_owned()];
    for text in ["3300 mV", "1.5 µF", "3 m", "20 °C", "5 Δ°C", "9.75 m/s²", "90°", "[1, 2] km/h", "7"] {
        expected.extend([
            text.to_owned(),
            text.to_owned(),
            format!("Holder {{ field: {text} }}"),
            format!("Holder {{ field: Some([{text}]) }}"),
        ]);
    }
    assert_eq!(decoded_messages(), expected);
}
