//! What the notations of the standards share.
