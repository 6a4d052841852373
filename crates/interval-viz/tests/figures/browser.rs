//! The figures in headless Chromium, which measures real text in real fonts.

#![cfg(unix)]

use std::fs;

use interval_core::Interval;
use interval_viz::{Figure, Row, Theme};

use crate::{cases, chromium};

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

/// Each with its name.
fn images_of_the_manual() -> Vec<(String, String)> {
    let images = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/images")).unwrap();
    let named = |image: fs::DirEntry| {
        (image.file_name().into_string().unwrap(), fs::read_to_string(image.path()).unwrap())
    };
    images.map(Result::unwrap).map(named).collect()
}

#[test]
#[ignore = "needs Debian's `chromium`"]
fn the_middle_of_every_bar_hits_that_bar() {
    let mut figures = images_of_the_manual();
    let covered = r#"<svg width="60" height="40"><g><rect width="60" height="40" stroke="red">
        <title>covered: [1, 2]</title></rect></g><text x="20" y="25">text</text></svg>"#;
    figures.push(("flawed".to_owned(), covered.to_owned()));
    let found = evaluate(&figures, "misses()", &[]);
    assert!(found[..found.len() - 1] == ["covered: [1, 2]"], "{found:?}");
    assert!(found[1].parse::<usize>().unwrap() > 150);
}

#[test]
#[ignore = "needs Debian's `chromium`"]
fn a_name_or_a_caption_shows_the_tooltip_of_its_bar_wherever_it_stands() {
    let talks =
        [(0..400, "Inside"), (400..410, "Hanging"), (410..420, "Next"), (900..1000, "Last")];
    let rows = Figure::rows([
        Row::window("Wide", Interval::from(300..1000)),
        Row::window("Narrow", Interval::from(100..102)),
        Row::named("talks", talks.map(|(range, name)| (Interval::from(range), name))),
        Row::new("short", [Interval::from(500..510)]),
    ]);
    let group = Figure::group([Interval::closed(0, 9)]);
    let figures = [rows, group].map(|figure| (String::new(), figure.to_svg()));
    let found = evaluate(&figures, "tooltipsOfTexts()", &[]);
    for expected in [
        "Wide [300, 999] → Wide: [300, 999]",
        "Narrow [100, 101] → Narrow: [100, 101]",
        "Inside → talks, Inside: [0, 399]",
        "Hanging → talks, Hanging: [400, 409]",
        "Next → talks, Next: [410, 419]",
        "[500, 509] → short: [500, 509]",
        "{0} → group with {0}: [0, 9]",
        "talks → Intervals",
    ] {
        assert!(found.iter().any(|line| line == expected), "{expected} is not in {found:#?}");
    }
}

#[test]
#[ignore = "needs Debian's `chromium`, `fonts-liberation` and `fonts-dejavu-core`"]
fn no_text_collides_or_is_clipped_in_either_font() {
    let mut figures = images_of_the_manual();
    for (name, figure) in cases::all() {
        let with_options = figure.clone().half_open().theme(Theme::Print).scale(1.5);
        for (kind, figure) in [("plain", figure), ("options", with_options)] {
            let at =
                |width| (format!("{name}-{kind}-{width}"), figure.clone().width(width).to_svg());
            figures.extend([680, 360].map(at));
        }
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
        .map(|theme| (format!("{theme:?}"), figure.clone().theme(theme).to_svg()));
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
