use bytemuck::{TransparentWrapper, Zeroable};
use units::prelude::*;

#[test]
fn a_buffer_becomes_quantities_in_place() {
    let mut samples = [1200_i16, -5];
    let voltages = Quantity::<u!(mV), i16>::wrap_slice_mut(&mut samples);
    voltages[1] += q!(1_i16 V);
    assert_eq!(samples, [1200, 995]);
}

#[test]
fn points_become_bytes_without_a_copy() {
    let readings = [q!(1.5_f32 degC), q!(-2_f32 degC)];
    let bytes: &[u8] = bytemuck::cast_slice(Point::peel_slice(&readings));
    assert_eq!(bytes, [1.5_f32.to_ne_bytes(), (-2_f32).to_ne_bytes()].concat());
    assert_eq!(bytes.as_ptr(), readings.as_ptr().cast());
}

#[test]
fn zeroable_follows_the_number() {
    assert_eq!(Quantity::<u!(m / s2), u32>::zeroed(), q!(0_u32 m/s2));
    assert!(!implements!(Quantity<Metre, std::num::NonZeroU8>: Zeroable));
}
