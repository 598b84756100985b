//! The hash, held to the test vectors of its specification.

use units_syntax::hash::Fnv;

#[test]
fn it_is_fnv_1a() {
    assert_eq!(Fnv::EMPTY.with(b"a").value(), 0xaf63_dc4c_8601_ec8c);
    assert_eq!(Fnv::EMPTY.with(b"foo").with(b"bar").value(), 0x8594_4171_f739_67e8);
}
