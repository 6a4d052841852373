//! The figures in headless Chromium, which measures real text in real fonts.

#![cfg(unix)]

use std::fs;

use interval_core::Interval;
use interval_viz::{Figure, Theme};

use crate::{awkward, chromium};

/// Puts the figures inline in one page, and returns the lines that a call in `browser.js` gives.
fn evaluate(figures: &[(String, String)], call: &str, flags: &[&str]) -> Vec<String> {
    let body: String =
        figures.iter().map(|(name, svg)| format!("<div id='{name}'>{svg}</div>")).collect();
    let page = format!(
        "<!doctype html><meta charset=utf-8><body>{body}<script>{}</script>",
        include_str!("browser.js")
    );
    chromium::evaluate(&page, call, flags)
}

#[test]
#[ignore = "needs Debian's `chromium`, `fonts-liberation` and `fonts-dejavu-core`"]
fn no_text_collides_or_is_clipped_in_either_font() {
    let mut figures = Vec::new();
    for (name, figure) in awkward::all() {
        figures.extend(
            [680, 360]
                .map(|width| (format!("{name}-{width}"), figure.clone().width(width).to_svg())),
        );
    }
    for image in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/images")).unwrap() {
        let image = image.unwrap();
        figures.push((
            image.file_name().into_string().unwrap(),
            fs::read_to_string(image.path()).unwrap(),
        ));
    }
    let flawed = r#"<svg width="60" height="40"><text x="5" y="20">far too long a text</text>
        <text x="5" y="25">b</text></svg>"#;
    figures.push(("flawed".to_owned(), flawed.to_owned()));

    // The widths of a known text show that the font is really there.
    for (font, width) in [("Liberation Sans", 556), ("DejaVu Sans", 636)] {
        let found = evaluate(&figures, &format!("faults('{font}')"), &[]);
        let flaws = [
            "flawed: far too long a text is clipped",
            "flawed: b collides with far too long a text",
        ];
        assert_eq!(found, [&format!("ten digits are {width} wide"), flaws[0], flaws[1]], "{font}");
    }
}

#[test]
#[ignore = "needs Debian's `chromium`"]
fn only_the_auto_theme_follows_the_colour_scheme() {
    let figure = Figure::split([Interval::from(0.0..2.0), Interval::from(1.0..3.0)]);
    let figures = [Theme::Light, Theme::Dark, Theme::Auto]
        .map(|it| (format!("{it:?}"), figure.clone().theme(it).to_svg()));
    let colours = |figures: &[_], scheme: u8| {
        evaluate(
            figures,
            "colours()",
            &[&format!("--blink-settings=preferredColorScheme={scheme}")],
        )
    };
    let (dark_scheme, light_scheme) = (0, 1);
    let [light, dark] =
        [0, 1].map(|alone| colours(&figures[alone..=alone], light_scheme).remove(0));
    assert!(light.contains("rgb(255, 255, 255)") && dark.contains("rgb(13, 17, 23)"));
    assert_eq!(colours(&figures, light_scheme), [&*light, &dark, &light]);
    assert_eq!(colours(&figures, dark_scheme), [&*light, &dark, &dark]);
}
