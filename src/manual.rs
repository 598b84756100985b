//! The tutorial and the manual. Start with the [`tutorial`], or with [`moving_from_uom`].

#![allow(rustdoc::invalid_rust_codeblocks, reason = "the page on errors shows what Rust's lexer refuses")]

/// Shows each page as a module, and runs its code as doctests. For those it is included as it is, so that a failure
/// names its line.
macro_rules! pages {
    ($($(#[$condition:meta])? $module:ident $path:literal)*) => {$(
        $(#[$condition])?
        #[cfg_attr(doctest, doc = include_str!(concat!("../", $path)))]
        #[cfg_attr(not(doctest), doc = units_runtime::__manual_page!($path))]
        pub mod $module {}
    )*};
}

pages! {
    tutorial "docs/tutorial.md"
    quantities "docs/quantities.md"
    declaring "docs/declaring.md"
    grammar "docs/grammar.md"
    kinds "docs/kinds.md"
    points "docs/points.md"
    levels "docs/levels.md"
    #[cfg(any(not(doctest), feature = "uncertainty"))] uncertainty "docs/uncertainty.md"
    integers "docs/integers.md"
    firmware "docs/firmware.md"
    functions "docs/functions.md"
    traps "docs/traps.md"
    printing "docs/printing.md"
    generic_code "docs/generic-code.md"
    run_time "docs/run-time.md"
    human_text "docs/human-text.md"
    tables "docs/tables.md"
    unit_databases "docs/unit-databases.md"
    catalogue "docs/catalogue.md"
    errors "docs/errors.md"
    comparison "docs/comparison.md"
    performance "docs/performance.md"
    limits "docs/limits.md"
    architecture "docs/architecture.md"

    // These need other crates or features, so `tests/integrations`, `tests/standards` and `tests/states` run them.
    #[cfg(not(doctest))] standards "docs/standards.md"
    #[cfg(not(doctest))] states "docs/states.md"
    #[cfg(not(doctest))] serde "docs/serde.md"
    #[cfg(not(doctest))] integrations "docs/integrations.md"
    #[cfg(not(doctest))] moving_from_uom "docs/moving-from-uom.md"

    #[cfg(doctest)] readme "README.md"
}
