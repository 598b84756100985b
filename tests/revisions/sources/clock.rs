// A library whose second block stays the same while the first one changes.

use units::prelude::*;

units! { osc = s / 1000; step = 10 K; }
units! { tick = 8 osc, prefixes si(k); grade = K, zero 1 step; level dBtick = 10 log tick; same = 2 m; }
