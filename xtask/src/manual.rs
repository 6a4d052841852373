//! Makes each Rust block of the manual a doc test.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[doc = include_str!(concat!("../../", $path))]
        mod $name {}
    )*};
}

pages! {
    readme: "README.md",
    algebra: "docs/algebra.md",
    collections: "docs/collections.md",
    measuring: "docs/measuring.md",
    recipes: "docs/recipes.md",
    command: "docs/command.md",
    gallery: "docs/gallery.md",
    comparison: "docs/comparison.md",
    design: "docs/design.md",
    domains: "docs/domains.md",
    figures: "docs/figures.md",
    formats: "docs/formats.md",
    notation: "docs/notation.md",
    performance: "docs/performance.md",
    relations: "docs/relations.md",
    core_readme: "crates/interval-core/README.md",
    serde_readme: "crates/interval-serde/README.md",
    viz_readme: "crates/interval-viz/README.md",
}
