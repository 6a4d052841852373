//! The colours, in light and in dark.

use crate::layout::{Fill, Hue};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Colour {
    name: &'static str,
    /// What tells the colours of one hue apart.
    shade: Shade,
    pub(super) light: u32,
    pub(super) dark: u32,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Shade {
    /// With its strength.
    Fill(u8),
    Line,
}

const fn colour(name: &'static str, light: u32, dark: u32) -> Colour {
    Colour { name, shade: Shade::Fill(0), light, dark }
}

pub(super) const PAPER: Colour = colour("paper", 0xffffff, 0x0d1117);
pub(super) const BORDER: Colour = colour("border", 0xd0d7de, 0x30363d);
pub(super) const INK: Colour = colour("ink", 0x1f2328, 0xe6edf3);
pub(super) const MUTED: Colour = colour("muted", 0x545d68, 0xa3adb8);
pub(super) const GRID: Colour = colour("grid", 0xe6eaee, 0x21262d);
pub(super) const GUIDE: Colour = colour("guide", 0x9aa3ad, 0x606a76);

impl Colour {
    /// A name that no other colour has, in this figure or another on the same page.
    pub(super) fn name(self) -> String {
        match self.shade {
            Shade::Fill(0) => self.name.to_owned(),
            Shade::Fill(strength) => format!("{}-{strength}", self.name),
            Shade::Line => format!("{}-line", self.name),
        }
    }
}

/// The colours of the inside of a bar, and of its outline.
pub(super) fn of(Fill { hue, strength }: Fill) -> [Colour; 2] {
    // Each is the pale fill, the strong fill and the outline.
    let (name, light, dark) = match hue {
        Hue::Red => ("red", [0xfcdcd6, 0xf08a78, 0xc4432f], [0x4f211d, 0xb03a28, 0xf08a78]),
        Hue::Blue => ("blue", [0xd5e6fc, 0x6ea8f2, 0x2563b0], [0x18325a, 0x2565c0, 0x79b0f5]),
        Hue::Green => ("green", [0xd5eedb, 0x5fc07c, 0x2a7d43], [0x173d23, 0x1f7639, 0x6cc888]),
        Hue::Violet => ("violet", [0xe8dff9, 0xb08cf0, 0x7048b8], [0x37265c, 0x7446cc, 0xb99af0]),
        Hue::Teal => ("teal", [0xcfeeee, 0x4cc3c7, 0x17787c], [0x123c3f, 0x0f7378, 0x5cc8cc]),
        Hue::Olive => ("olive", [0xecf0c2, 0xb4c140, 0x6e7811], [0x383d10, 0x656e0e, 0xbfcb52]),
        Hue::Pink => ("pink", [0xfbd9f0, 0xee86ce, 0xb83590], [0x4f1d41, 0xaa2f85, 0xee8bd0]),
        Hue::Amber => ("amber", [0xfee3a9, 0xf5a11a, 0xa86500], [0x553a08, 0x925c00, 0xe8b34a]),
        Hue::Slate => ("slate", [0xe0e4e9, 0xa0abb9, 0x566373], [0x2f3742, 0x5a6778, 0xa5b1c0]),
    };
    let [light_fill, dark_fill] =
        [light, dark].map(|[pale, strong, _]| mixed(pale, strong, strength));
    [
        Colour { name, shade: Shade::Fill(strength), light: light_fill, dark: dark_fill },
        Colour { name, shade: Shade::Line, light: light[2], dark: dark[2] },
    ]
}

fn mixed(from: u32, to: u32, percent: u8) -> u32 {
    let channel = |shift: u32| {
        let [from, to] = [from, to].map(|colour| colour >> shift & 0xff);
        ((from * u32::from(100 - percent) + to * u32::from(percent)) / 100) << shift
    };
    channel(16) | channel(8) | channel(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// As WCAG 2 defines it.
    fn contrast(a: u32, b: u32) -> f64 {
        let luminance = |colour: u32| -> f64 {
            let channel = |shift: u32| f64::from(colour >> shift & 0xff) / 255.0;
            let linear =
                |c: f64| if c <= 0.04045 { c / 12.92 } else { ((c + 0.055) / 1.055).powf(2.4) };
            [(16, 0.2126), (8, 0.7152), (0, 0.0722)]
                .map(|(at, it)| it * linear(channel(at)))
                .iter()
                .sum()
        };
        let ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
        ratio.max(ratio.recip())
    }

    #[test]
    fn text_and_outlines_stand_out_from_what_is_behind_them() {
        assert!((contrast(0x000000, 0xffffff) - 21.0).abs() < 1e-9);
        use Hue::*;
        let hues = [Red, Blue, Green, Violet, Teal, Olive, Pink, Amber, Slate].into_iter();
        let fills = hues.flat_map(|hue| (0..=100).map(move |strength| of(Fill { hue, strength })));
        let on_bars = fills.flat_map(|[fill, line]| [(INK, fill, 4.5), (line, PAPER, 3.0)]);
        for (front, back, least) in on_bars.chain([(INK, PAPER, 4.5), (MUTED, PAPER, 4.5)]) {
            let worst = contrast(front.light, back.light).min(contrast(front.dark, back.dark));
            assert!(worst >= least, "{} on {}: {worst}", front.name(), back.name());
        }
    }
}
