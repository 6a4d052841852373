//! How wide a text can be, without asking any installed font.

use unicode_width::UnicodeWidthStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Font {
    Heading,
    /// The label at the left of a row.
    Name,
    Notation,
    /// Members, legends and the subheading.
    Note,
    Tick,
    /// The sign of the empty set.
    Sign,
}

impl Font {
    /// In pixels.
    pub(crate) fn size(self) -> i32 {
        match self {
            Self::Sign => 17,
            Self::Heading => 15,
            Self::Name => 13,
            Self::Notation | Self::Note => 12,
            Self::Tick => 11,
        }
    }
}

/// The width in a terminal.
pub(crate) fn columns(text: &str, _: Font) -> i32 {
    i32::try_from(text.width()).unwrap_or(i32::MAX)
}

/// At least the width in Arial, Liberation Sans or DejaVu Sans, with their usual fallbacks.
pub(crate) fn pixels(text: &str, font: Font) -> i32 {
    let hundredths: u64 = text.chars().map(|c| u64::from(advance(c, font == Font::Heading))).sum();
    // Glyphs may overhang their advance by a little.
    i32::try_from(hundredths * font.size() as u64 / 100 + 2).unwrap_or(i32::MAX)
}

/// In hundredths of the font size. Outside ASCII it suits the widest glyphs of the block.
fn advance(c: char, bold: bool) -> u16 {
    let [regular, heavy] = match c {
        ' '..='~' => [REGULAR, BOLD].map(|table| table[c as usize - 32].into()),
        '∞' | '∅' | '∩' | '∪' | '∖' | '−' | '△' | '→' | '–' => [87, 87],
        '\u{2066}'..='\u{2069}' => [0, 0],
        '…' | '\u{FFFD}' => [103, 112],
        '\u{0}'..='\u{17F}' => [107, 117],
        '\u{370}'..='\u{45F}' => [109, 133],
        '\u{590}'..='\u{6FF}' => [105, 120],
        '\u{180}'..='\u{58F}' => [142, 156],
        '\u{3000}'..='\u{9FFF}' | '\u{AC00}'..='\u{D7A3}' | '\u{FF00}'..='\u{FFEF}' => [105, 105],
        // Long dashes, whole phrases in one Arabic ligature, and cuneiform.
        '\u{2E3A}' | '\u{2E3B}' | '\u{FDF0}'..='\u{FDFD}' | '\u{12000}'..='\u{1254F}' => [500, 500],
        _ => [174, 202],
    };
    if bold { heavy } else { regular }
}

/// From the space to the tilde: the wider of Liberation Sans and DejaVu Sans.
const REGULAR: [u8; 95] = [
    32, 41, 46, 84, 64, 96, 78, 28, 40, 40, 50, 84, 32, 37, 32, 34, 64, 64, 64, 64, 64, 64, 64, 64,
    64, 64, 34, 34, 84, 84, 84, 56, 102, 69, 69, 73, 78, 67, 62, 78, 76, 30, 50, 67, 56, 87, 75,
    79, 67, 79, 73, 67, 62, 74, 69, 99, 69, 67, 69, 40, 34, 40, 84, 56, 50, 62, 64, 55, 64, 62, 36,
    64, 64, 28, 28, 58, 28, 98, 64, 62, 64, 64, 42, 53, 40, 64, 60, 82, 60, 60, 53, 64, 34, 64, 84,
];

const BOLD: [u8; 95] = [
    35, 46, 53, 84, 70, 101, 88, 31, 46, 46, 53, 84, 38, 42, 38, 37, 70, 70, 70, 70, 70, 70, 70,
    70, 70, 70, 40, 40, 84, 84, 84, 62, 100, 78, 77, 74, 84, 69, 69, 83, 84, 38, 56, 78, 64, 100,
    84, 86, 74, 86, 78, 73, 69, 82, 78, 111, 78, 73, 73, 46, 37, 46, 84, 56, 50, 68, 72, 60, 72,
    68, 44, 72, 72, 35, 35, 67, 35, 105, 72, 69, 72, 72, 50, 60, 48, 72, 66, 93, 65, 66, 59, 72,
    37, 72, 84,
];
