//! Measures the stack that a parser takes, by painting it.

use core::hint::black_box;

use cortex_m_semihosting::hprintln;

const PAINT: u32 = 0xC5C5_C5C5;
const PAINTED_WORDS: usize = 64 * 1024;

/// Prints a line for each text: the bytes of stack that `parse` took, and the text.
///
/// # Panics
///
/// If `parse` does not give the number that stands beside a text.
pub fn report(texts: &[(&str, Option<f32>)], parse: fn(&str) -> Option<f32>) {
    for &(text, expected) in texts {
        let top = cortex_m::register::msp::read() as *mut u32;
        for depth in 1..=PAINTED_WORDS {
            // SAFETY: this is RAM below the stack pointer and far above the statics, and no interrupt is enabled.
            unsafe { top.sub(depth).write_volatile(PAINT) };
        }
        assert!(black_box(parse)(black_box(text)) == expected);
        let mut depth = PAINTED_WORDS;
        // SAFETY: as above.
        while depth > 0 && unsafe { top.sub(depth).read_volatile() } == PAINT {
            depth -= 1;
        }
        hprintln!("{} {}", depth * size_of::<u32>(), text);
    }
}
