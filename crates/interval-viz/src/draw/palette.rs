//! The colours, in light, in dark and in print.

use crate::{
    layout::Fill,
    options::{Color, Theme},
};

/// What something is painted with, in each scheme. Each number is `0xRRGGBB`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Paint {
    pub(super) light: u32,
    pub(super) dark: u32,
    pub(super) print: u32,
}

pub(super) const PAPER: Paint = Paint { light: 0xffffff, dark: 0x0d1117, print: 0xffffff };
pub(super) const BORDER: Paint = Paint { light: 0xd0d7de, dark: 0x30363d, print: 0xc8c8c8 };
pub(super) const INK: Paint = Paint { light: 0x1f2328, dark: 0xe6edf3, print: 0x000000 };
pub(super) const MUTED: Paint = Paint { light: 0x545d68, dark: 0xa3adb8, print: 0x404040 };
pub(super) const GRID: Paint = Paint { light: 0xe6eaee, dark: 0x21262d, print: 0xdddddd };
pub(super) const GUIDE: Paint = Paint { light: 0x9aa3ad, dark: 0x606a76, print: 0x8c8c8c };

/// The least contrast of text, and of an outline. Each is a little more than WCAG 2 asks, which
/// makes up for the error of [`luminance`].
const OF_TEXT: f64 = 4.7;
const OF_LINES: f64 = 3.2;

impl Paint {
    /// The number to write as an attribute. A style sheet may then turn `Auto` dark.
    pub(super) fn in_theme(self, theme: Theme) -> u32 {
        match theme {
            Theme::Auto | Theme::Light => self.light,
            Theme::Dark => self.dark,
            Theme::Print => self.print,
        }
    }

    fn towards(self, other: Self, percent: u8) -> Self {
        Self {
            light: mixed(self.light, other.light, percent),
            dark: mixed(self.dark, other.dark, percent),
            print: mixed(self.print, other.print, percent),
        }
    }

    /// Moves towards `other` until it has the `least` contrast with what it is seen `against`.
    fn until_legible(self, other: Self, against: Self, least: f64) -> Self {
        let moved = |scheme: fn(Self) -> u32| {
            let mut steps = (0..=100).map(|percent| mixed(scheme(self), scheme(other), percent));
            steps.find(|&step| contrast(step, scheme(against)) >= least).unwrap_or(scheme(other))
        };
        Self {
            light: moved(|paint| paint.light),
            dark: moved(|paint| paint.dark),
            print: self.print,
        }
    }
}

/// The three paints of one colour.
struct Shades<P> {
    pale: P,
    strong: P,
    outline: P,
}

fn shades(color: Color) -> Shades<Paint> {
    let of = |pale: u32, strong: u32, outline: u32| Shades { pale, strong, outline };
    // In print, only a result has a tone of its own. The others are told apart by their patterns.
    let print =
        if color == Color::Amber { of(0xd6d6d6, 0x808080, 0) } else { of(0xfafafa, 0xbcbcbc, 0) };
    let (light, dark) = match color {
        Color::Red => (of(0xfcdcd6, 0xf08a78, 0xc4432f), of(0x4f211d, 0xb03a28, 0xf08a78)),
        Color::Blue => (of(0xd5e6fc, 0x6ea8f2, 0x2563b0), of(0x18325a, 0x2565c0, 0x79b0f5)),
        Color::Green => (of(0xd5eedb, 0x5fc07c, 0x2a7d43), of(0x173d23, 0x1f7639, 0x6cc888)),
        Color::Violet => (of(0xe8dff9, 0xb08cf0, 0x7048b8), of(0x37265c, 0x7446cc, 0xb99af0)),
        Color::Teal => (of(0xcfeeee, 0x4cc3c7, 0x17787c), of(0x123c3f, 0x0f7378, 0x5cc8cc)),
        Color::Olive => (of(0xecf0c2, 0xb4c140, 0x6e7811), of(0x383d10, 0x656e0e, 0xbfcb52)),
        Color::Pink => (of(0xfbd9f0, 0xee86ce, 0xb83590), of(0x4f1d41, 0xaa2f85, 0xee8bd0)),
        Color::Amber => (of(0xfee3a9, 0xf5a11a, 0xa86500), of(0x553a08, 0x925c00, 0xe8b34a)),
        Color::Grey => (of(0xe0e4e9, 0xa0abb9, 0x566373), of(0x2f3742, 0x5a6778, 0xa5b1c0)),
        Color::Rgb(red, green, blue) => {
            let exact = u32::from_be_bytes([0, red, green, blue]);
            let given = |print| Paint { light: exact, dark: exact, print };
            let strong = given(print.strong).until_legible(PAPER, INK, OF_TEXT);
            let outline = given(print.outline).until_legible(INK, PAPER, OF_LINES);
            return Shades { pale: strong.towards(PAPER, 70), strong, outline };
        }
    };
    Shades {
        pale: Paint { light: light.pale, dark: dark.pale, print: print.pale },
        strong: Paint { light: light.strong, dark: dark.strong, print: print.strong },
        outline: Paint { light: light.outline, dark: dark.outline, print: print.outline },
    }
}

pub(super) fn inside(Fill { color, strength }: Fill) -> Paint {
    let Shades { pale, strong, .. } = shades(color);
    pale.towards(strong, strength)
}

pub(super) fn outline(color: Color) -> Paint {
    shades(color).outline
}

/// The band of a window, on which any text may stand.
pub(super) fn band(color: Color) -> Paint {
    let tint = shades(color).pale.towards(PAPER, 25).until_legible(PAPER, MUTED, OF_TEXT);
    Paint { print: 0xe8e8e8, ..tint }
}

fn mixed(from: u32, to: u32, percent: u8) -> u32 {
    let channel = |shift: u32| {
        let [from, to] = [from, to].map(|rgb| rgb >> shift & 0xff);
        ((from * u32::from(100 - percent) + to * u32::from(percent)) / 100) << shift
    };
    channel(16) | channel(8) | channel(0)
}

fn contrast(a: u32, b: u32) -> f64 {
    let ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    ratio.max(ratio.recip())
}

/// A cubic stands in for the power in the definition, since `powf` differs between machines.
fn luminance(rgb: u32) -> f64 {
    let linear = |shift: u32| {
        let channel = f64::from(rgb >> shift & 0xff) / 255.0;
        channel * (0.0125 + channel * (0.6822 + channel * 0.3053))
    };
    0.2126 * linear(16) + 0.7152 * linear(8) + 0.0722 * linear(0)
}

#[cfg(test)]
mod tests {
    use proptest::{prelude::*, test_runner::RngSeed};

    use super::*;

    /// As WCAG 2 defines it.
    fn exact_contrast(a: u32, b: u32) -> f64 {
        let luminance = |rgb: u32| -> f64 {
            let channel = |shift: u32| f64::from(rgb >> shift & 0xff) / 255.0;
            let linear =
                |c: f64| if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) };
            0.2126 * linear(channel(16)) + 0.7152 * linear(channel(8)) + 0.0722 * linear(channel(0))
        };
        let ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
        ratio.max(ratio.recip())
    }

    fn assert_legible(color: Color, strength: u8) {
        let pairs = [
            (INK, inside(Fill { color, strength }), 4.5),
            (outline(color), PAPER, 3.0),
            (INK, band(color), 4.5),
            (MUTED, band(color), 4.5),
            (MUTED, PAPER, 4.5),
        ];
        for theme in [Theme::Light, Theme::Dark, Theme::Print] {
            for (index, (front, back, least)) in pairs.into_iter().enumerate() {
                let found = exact_contrast(front.in_theme(theme), back.in_theme(theme));
                assert!(found >= least, "pair {index} of {color:?} in {theme:?}: {found}");
            }
        }
    }

    #[test]
    fn text_and_outlines_stand_out_with_each_named_colour() {
        assert!((exact_contrast(0x000000, 0xffffff) - 21.0).abs() < 1e-9);
        use Color::*;
        for color in [Red, Blue, Green, Violet, Teal, Olive, Pink, Amber, Grey] {
            (0..=100).for_each(|strength| assert_legible(color, strength));
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::with_cases(3000)
        })]

        #[test]
        fn any_rgb_keeps_its_text_legible_and_is_the_fill_or_the_outline(
            [red, green, blue] in prop::array::uniform3(prop_oneof![Just(0), Just(255), any::<u8>()]),
            strength in prop_oneof![Just(100), 0..100_u8],
        ) {
            let color = Color::Rgb(red, green, blue);
            assert_legible(color, strength);
            for theme in [Theme::Light, Theme::Dark] {
                let paints = [inside(Fill { color, strength: 100 }), outline(color)];
                let exact = u32::from_be_bytes([0, red, green, blue]);
                prop_assert!(paints.iter().any(|paint| paint.in_theme(theme) == exact));
            }
        }
    }
}
