//! Which fills the legend explains, and so what must still be written at each bar.

use super::{
    bar::BarBox,
    fills::{FillGroup, Fills},
    geometry::length,
    medium::Medium,
};
use crate::{
    scene::{Scene, TrackId},
    typography,
};

pub(super) struct Legend<'a> {
    pub(super) entries: Vec<LegendEntry<'a>>,
    are_categories: bool,
    /// Whether two entries differ only in the strength of their fill.
    repeats_a_hue: bool,
}

pub(super) struct LegendEntry<'a> {
    pub(super) group: &'a FillGroup<'a>,
    /// What stands for the group where there are no colours.
    pub(super) letter: Option<char>,
}

impl<'a> Legend<'a> {
    pub(super) fn new(fills: &'a Fills<'a>, scene: &Scene, medium: &Medium) -> Self {
        let worn = fills.input_bars().map(|(index, bar)| fills.of_bar(TrackId::Input(index), bar));
        let worn = Vec::from_iter(worn);
        let mut entries = Vec::new();
        for group in fills.groups.iter().filter(|group| group.needs_explaining) {
            if !medium.has_pixels {
                let letter = letter_for(group, &entries, scene);
                entries.extend(letter.map(|letter| LegendEntry { group, letter: Some(letter) }));
            // The author may have given other bars the same colour, and then it explains nothing.
            } else if worn.iter().filter(|&&fill| fill == group.fill).count() == group.bars.len() {
                entries.push(LegendEntry { group, letter: None });
            }
        }
        let hues = Vec::from_iter(entries.iter().map(|entry| entry.group.fill.color));
        let repeats_a_hue = (1..hues.len()).any(|index| hues[..index].contains(&hues[index]));
        Self { entries, are_categories: fills.are_categories, repeats_a_hue }
    }

    fn entry(&self, bar: &BarBox<'_>) -> Option<&LegendEntry<'a>> {
        self.entries.iter().find(|entry| entry.group.has(bar.bar))
    }

    /// The letter to draw over a bar. That of a diamond stands beside it instead, as a name does.
    pub(super) fn letter_on(&self, bar: &BarBox<'_>) -> Option<char> {
        self.entry(bar)?.letter.filter(|_| !bar.is_diamond)
    }

    /// What must be written at a bar, since the legend does not say it.
    pub(super) fn name_of(&self, bar: &BarBox<'_>) -> Option<String> {
        let (name, medium) = (&bar.bar.name, bar.scale.medium);
        // A thin bar shows no pattern, and in it the pale and the strong fill of a hue look the same.
        let fills_look_alike = medium.is_print || self.repeats_a_hue;
        let is_recognizable = !fills_look_alike || length(&bar.x) >= medium.matchable;
        match self.entry(bar).filter(|_| is_recognizable) {
            Some(_) if self.are_categories => name.own.as_deref().map(typography::name),
            Some(entry) => entry.letter.filter(|_| bar.is_diamond).map(String::from),
            None => name.in_full(typography::name),
        }
    }
}

/// The group's initial if it can be, but no letter that already stands for something else.
fn letter_for(group: &FillGroup<'_>, earlier: &[LegendEntry<'_>], scene: &Scene) -> Option<char> {
    let is_free = |&letter: &char| {
        let others = scene.bars().filter(|bar| bar.name != group.name);
        let mut names = others.filter_map(|bar| bar.name.own.as_deref());
        earlier.iter().all(|entry| entry.letter != Some(letter))
            && names.all(|name| name.trim().chars().ne([letter]))
    };
    let text = group.name.in_full(typography::name).unwrap_or_default();
    let initials = text.chars().filter(char::is_ascii_alphabetic).map(|c| c.to_ascii_uppercase());
    initials.chain('A'..='Z').find(is_free)
}
