//! The colours, in light and in dark.

use crate::layout::{NAME_COLOURS, Role};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Colour {
    pub(super) name: &'static str,
    pub(super) light: &'static str,
    pub(super) dark: &'static str,
}

/// The colours of a bar.
#[derive(Clone, Copy)]
pub(super) struct Hue {
    pub(super) fill: Colour,
    pub(super) line: Colour,
}

const fn colour(name: &'static str, light: &'static str, dark: &'static str) -> Colour {
    Colour { name, light, dark }
}

pub(super) const PAPER: Colour = colour("paper", "#ffffff", "#0d1117");
pub(super) const BORDER: Colour = colour("border", "#d0d7de", "#30363d");
pub(super) const INK: Colour = colour("ink", "#1f2328", "#e6edf3");
pub(super) const MUTED: Colour = colour("muted", "#545d68", "#a3adb8");
pub(super) const GRID: Colour = colour("grid", "#e6eaee", "#21262d");
pub(super) const GUIDE: Colour = colour("guide", "#9aa3ad", "#606a76");

/// Inputs take the first five in turn.
const HUES: [Hue; NAME_COLOURS] = [
    Hue {
        fill: colour("red", "#fcdcd6", "#4f211d"),
        line: colour("red-line", "#c4432f", "#f08a78"),
    },
    Hue {
        fill: colour("blue", "#d5e6fc", "#18325a"),
        line: colour("blue-line", "#2563b0", "#79b0f5"),
    },
    Hue {
        fill: colour("green", "#d5eedb", "#173d23"),
        line: colour("green-line", "#2a7d43", "#6cc888"),
    },
    Hue {
        fill: colour("violet", "#e8dff9", "#37265c"),
        line: colour("violet-line", "#7048b8", "#b99af0"),
    },
    Hue {
        fill: colour("teal", "#cfeeee", "#123c3f"),
        line: colour("teal-line", "#17787c", "#5cc8cc"),
    },
    Hue {
        fill: colour("olive", "#ecf0c2", "#383d10"),
        line: colour("olive-line", "#6e7811", "#bfcb52"),
    },
    Hue {
        fill: colour("pink", "#fbd9f0", "#4f1d41"),
        line: colour("pink-line", "#b83590", "#ee8bd0"),
    },
    // A figure with names has no result.
    RESULT,
];
const PLAIN: Hue = Hue {
    fill: colour("slate", "#e0e4e9", "#2f3742"),
    line: colour("slate-line", "#566373", "#a5b1c0"),
};
const RESULT: Hue = Hue {
    fill: colour("amber", "#fee3a9", "#553a08"),
    line: colour("amber-line", "#a86500", "#e8b34a"),
};

pub(super) fn hue(role: Role) -> Hue {
    match role {
        Role::Input(index) => HUES[index % 5],
        Role::Named(index) => HUES[(index + 1) % HUES.len()],
        Role::Inputs => HUES[1],
        Role::Unnamed => PLAIN,
        Role::Result => RESULT,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// As WCAG 2 defines it.
    fn contrast(a: &str, b: &str) -> f64 {
        let luminance = |hex: &str| -> f64 {
            let channel =
                |at: usize| f64::from(u8::from_str_radix(&hex[at..at + 2], 16).unwrap()) / 255.0;
            let linear =
                |c: f64| if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) };
            [(1, 0.2126), (3, 0.7152), (5, 0.0722)]
                .map(|(at, it)| it * linear(channel(at)))
                .iter()
                .sum()
        };
        let ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
        ratio.max(ratio.recip())
    }

    #[test]
    fn text_and_outlines_stand_out_from_what_is_behind_them() {
        assert!((contrast("#000000", "#ffffff") - 21.0).abs() < 1e-9);
        let hues = HUES.into_iter().chain([PLAIN]);
        let on_bars = hues.flat_map(|hue| [(INK, hue.fill, 4.5), (hue.line, PAPER, 3.0)]);
        for (front, back, least) in on_bars.chain([(INK, PAPER, 4.5), (MUTED, PAPER, 4.5)]) {
            let worst = contrast(front.light, back.light).min(contrast(front.dark, back.dark));
            assert!(worst >= least, "{} on {}: {worst}", front.name, back.name);
        }
    }
}
