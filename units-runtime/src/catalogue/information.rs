//! Units of information.
//!
//! They take only the prefixes from kilo up, so that `dB` is never a tenth of a byte, nor `mbit` a slip for `Mbit`.

part! { information in iec:
    /// Eight bits. `kB` is 1000 B and `KiB` is 1024 B.
    base B(byte): Information, prefixes si(k, M, G, T, P, E, Z, Y, R, Q) binary;
    /// One binary digit: 1/8 B.
    bit(bit) = 1/8 B, prefixes si(k, M, G, T, P, E, Z, Y, R, Q) binary;
    /// 4 bit.
    nibble(nibble) = 4 bit;
    /// The information in an event of probability 1/2: 1 bit.
    Sh(shannon) = bit;
    /// A data rate of 1 bit/s.
    bps(bit_per_second) = bit/s, prefixes si(k, M, G, T);
    /// One symbol a second, however many bits a symbol holds.
    Bd(baud) = 1/s, prefixes si(k, M, G);
}
