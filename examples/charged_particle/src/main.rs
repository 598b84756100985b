//! A proton spirals along a magnetic field. Its path is simulated with vectors and checked against the closed form.
//!
//! ```text
//! cargo run --manifest-path examples/charged_particle/Cargo.toml
//! ```

use glam::{DVec3, dvec3};
use units::constants::{ELEMENTARY_CHARGE, PROTON_MASS};
use units::prelude::*;

const STEPS: u32 = 2000;

struct Proton {
    position: Quantity<Metre, DVec3>,
    velocity: Quantity<u!(m / s), DVec3>,
}

impl Proton {
    /// One step of Boris's method, which turns the velocity without changing its size.
    fn advance(&mut self, field: Quantity<Tesla, DVec3>, step: Quantity<Second>) {
        // This compiles only because the units do cancel.
        let half_turn = (ELEMENTARY_CHARGE / PROTON_MASS * field * step / 2.0).to::<One>();
        let midway = self.velocity + self.velocity.cross(half_turn);

        self.position += self.velocity * step / 2.0;
        self.velocity += midway.cross(half_turn) * 2.0 / (1.0 + half_turn.norm_squared().value_in::<One>());
        self.position += self.velocity * step / 2.0;
    }

    fn energy(&self) -> Quantity<u!(keV)> {
        (0.5 * PROTON_MASS * self.velocity.dot(self.velocity)).to()
    }
}

fn main() {
    let field = q!((DVec3::Z * 250.0) mT).to::<Tesla>();
    let launch = q!((dvec3(3000.0, 0.0, 400.0)) km/s);
    let mut proton = Proton { position: Quantity::default(), velocity: launch.to() };

    let turn_rate = ELEMENTARY_CHARGE * field.norm() / PROTON_MASS * q!(1 rad);
    let period: Quantity<Second> = (q!(1 rev) / turn_rate).to();
    println!("one turn takes {:.1}", period.prefixed());
    println!("energy at the start: {:.3}", proton.energy());

    let mut diameter = q!(0 m);
    for _ in 0..STEPS {
        proton.advance(field, period / f64::from(STEPS));
        diameter = diameter.max(proton.position.x().hypot(proton.position.y()));
    }

    let radius = PROTON_MASS * launch.cross(field).norm() / (ELEMENTARY_CHARGE * field.norm_squared());
    let pitch = launch.dot(field) / field.norm() * period;
    println!("energy at the end:   {:.3}", proton.energy());
    println!("radius: {:.2} simulated, {:.2} in theory", diameter.to::<u!(cm)>() / 2.0, radius.to::<u!(cm)>());
    println!("pitch:  {:.2} simulated, {:.2} in theory", proton.position.z().to::<u!(cm)>(), pitch.to::<u!(cm)>());
}
