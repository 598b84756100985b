//! The budget of a 2.4 GHz radio link: will the receiver hear the transmitter, and how far could they be apart?

use std::f64::consts::PI;

use units::Level;
use units::constants::{BOLTZMANN, SPEED_OF_LIGHT};
use units::prelude::*;

/// The loss between two isotropic antennas. The amplitude falls as the wavelength over 4π times the distance.
fn free_space_loss(distance: Quantity<u!(km)>, frequency: Quantity<u!(GHz)>) -> Quantity<Decibel> {
    let wavelength = SPEED_OF_LIGHT / frequency;
    Quantity::from_amplitude_ratio((4.0 * PI * distance / wavelength).value_in::<One>())
}

fn main() {
    let (distance, frequency, bandwidth) = (q!(5 km), q!(2.437 GHz), q!(20 MHz));
    let (antenna, cable) = (q!(19 dB), q!(0.22 dB/m) * q!(20 ft));

    let transmitted: Level<u!(dBm)> = q!(100 mW).level();
    let radiated = transmitted - cable + antenna;
    let path = free_space_loss(distance, frequency);
    let received = radiated - path + antenna - cable;

    // Noise and interference are powers, so it is their linear values that add.
    let thermal: Level<u!(dBm)> = (BOLTZMANN * q!(290 K) * bandwidth).level();
    let (noise, interference) = (thermal + q!(6 dB), q!(-92 dBm));
    let floor: Level<u!(dBm)> = (noise.linear() + interference.linear()).level();
    let margin = received - floor - q!(20 dB);

    println!("Transmitted    {transmitted:>10.1}");
    println!("Radiated       {radiated:>10.1}  ({:.2})", radiated.linear().to::<Watt>());
    println!("Path loss      {path:>9.1}");
    println!("Received       {received:>10.1}  ({:.0})", received.linear().to::<u!(pW)>());
    println!("Noise floor    {floor:>10.1}");
    println!("Margin         {margin:>9.1}   beyond a signal-to-noise ratio of 20 dB");
    println!("Greatest range {:>9.1}", distance * margin.amplitude_ratio());
}
