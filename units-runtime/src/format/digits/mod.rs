//! Numbers as decimal digits, for the printers that move the point or round at a place of their own.
