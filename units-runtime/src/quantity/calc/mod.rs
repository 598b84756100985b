//! What `calc!` expands to.
