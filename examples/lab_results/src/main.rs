//! Reads FHIR-like observations in any UCUM units into typed quantities, and writes them out again in metric ones.
//!
//! `cargo run --manifest-path examples/lab_results/Cargo.toml [FILE]`

use std::error::Error;
use std::process::ExitCode;
use std::{env, fs};

use serde::{Deserialize, Serialize};
use units::dynamic::{DynQuantity, ucum};
use units::prelude::*;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const GLUCOSE_MOLAR_MASS: Quantity<u!(g / mol)> = q!(180.156 g/mol);

#[derive(Deserialize, Serialize)]
#[serde(rename_all = "camelCase")]
struct Observation {
    code: String,
    value_quantity: CodedValue,
}

#[derive(Deserialize, Serialize)]
struct CodedValue {
    value: f64,
    /// The unit, in UCUM.
    code: String,
}

struct Patient {
    weight: Quantity<u!(kg)>,
    height: Quantity<u!(m)>,
    temperature: Point<Celsius>,
    systolic_pressure: Quantity<u!(kPa)>,
    glucose: Quantity<u!(mmol / L)>,
    leukocytes: Quantity<u!(1 / nL)>,
}

impl Patient {
    fn read(observations: &[Observation]) -> Result<Self> {
        let find = |code: &str| -> Result<DynQuantity> {
            let found = observations
                .iter()
                .find(|observation| observation.code == code)
                .ok_or(format!("no observation of {code}"))?;
            Ok(DynQuantity::new(found.value_quantity.value, ucum::unit(&found.value_quantity.code)?))
        };
        // Laboratories report glucose by mass or by amount, and only its molar mass links the two.
        let glucose = find("glucose")?;
        let by_mass = glucose.typed::<u!(mg / dL)>().map(|mass| (mass / GLUCOSE_MOLAR_MASS).to());
        Ok(Self {
            weight: find("body-weight")?.typed()?,
            height: find("body-height")?.typed()?,
            temperature: find("body-temperature")?.typed_point()?,
            systolic_pressure: find("systolic-pressure")?.typed()?,
            glucose: by_mass.or_else(|_| glucose.typed())?,
            leukocytes: find("leukocytes")?.typed()?,
        })
    }

    fn write(&self) -> Result<Vec<Observation>> {
        let body_mass_index: Quantity<u!(kg / m2)> = self.weight / (self.height * self.height);
        Ok(vec![
            observation("body-weight", &self.weight.into())?,
            observation("body-height", &self.height.into())?,
            observation("body-mass-index", &body_mass_index.into())?,
            observation("body-temperature", &self.temperature.into())?,
            observation("systolic-pressure", &self.systolic_pressure.into())?,
            observation("glucose", &self.glucose.into())?,
            observation("leukocytes", &self.leukocytes.into())?,
        ])
    }
}

fn observation(code: &str, quantity: &DynQuantity) -> Result<Observation> {
    let value = (quantity.value() * 1000.0).round() / 1000.0;
    Ok(Observation { code: code.into(), value_quantity: CodedValue { value, code: ucum::code(quantity.unit())? } })
}

fn run() -> Result<()> {
    let json =
        env::args().nth(1).map_or_else(|| Ok(include_str!("../observations.json").into()), fs::read_to_string)?;
    let patient = Patient::read(&serde_json::from_str::<Vec<Observation>>(&json)?)?;
    println!("{}", serde_json::to_string_pretty(&patient.write()?)?);
    Ok(())
}

fn main() -> ExitCode {
    run().inspect_err(|error| eprintln!("error: {error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
