//! What the colours stand for: categories, names that repeat, or else rows.

use std::collections::HashMap;

use super::{
    Anchor, Area, Fill,
    Hue::{self, Amber, Blue, Green, Olive, Pink, Red, Slate, Teal, Violet},
    bar::BarBox,
    length, middle,
    page::Page,
    scale::Scale,
};
use crate::{
    scene::{Bar, Name, Scene},
    typography::{self, Font},
};

/// Rows take these in turn.
const OF_ROWS: [Hue; 5] = [Red, Blue, Green, Violet, Teal];
/// Rows of named bars begin with a calmer hue, since one row is often the whole figure.
const OF_NAMED_ROWS: [Hue; 5] = [Blue, Green, Violet, Teal, Red];
/// The most distinct come first. A figure with names has no result, so amber is free.
const OF_NAMES: [Hue; 8] = [Blue, Amber, Green, Red, Violet, Teal, Pink, Olive];
/// For the odd name that repeats, such as lunch in a programme, while the rows keep their hues.
const BESIDE_ROWS: [Hue; 4] = [Slate, Amber, Pink, Olive];
/// A bar that is known by its colour alone has a fill this strong, since it is often thin.
const WITHOUT_TEXT: u8 = 70;

pub(super) struct Legend<'a> {
    by: By,
    entries: Vec<Entry<'a>>,
    /// For the bars without an entry.
    of_rows: &'static [Hue],
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum By {
    Category,
    Name,
}

struct Entry<'a> {
    /// With no name of its own, it is a category.
    name: [Option<&'a str>; 2],
    fill: Fill,
    /// A name that fits in each of its bars is written there, and needs no explaining.
    is_listed: bool,
    /// What stands for it where there are no colours.
    letter: Option<char>,
}

impl By {
    fn key(self, name: &Name) -> Option<[Option<&str>; 2]> {
        let own = name.own.as_deref().filter(|_| self == Self::Name);
        Some([own, name.category.as_deref()]).filter(|key| *key != [None; 2])
    }

    /// The bars with each key, in the order in which the keys first come.
    fn groups(self, scene: &Scene) -> Vec<([Option<&str>; 2], Vec<&Bar>)> {
        let (mut groups, mut places) = (Vec::<(_, Vec<_>)>::new(), HashMap::new());
        for (key, bar) in scene.bars().filter_map(|bar| Some((self.key(&bar.name)?, bar))) {
            let place = *places.entry(key).or_insert_with(|| {
                groups.push((key, Vec::new()));
                groups.len() - 1
            });
            groups[place].1.push(bar);
        }
        groups
    }
}

impl<'a> Legend<'a> {
    pub(super) fn new(scene: &'a Scene, scale: &Scale<'_>) -> Self {
        let categories = By::Category.groups(scene);
        if categories.is_empty() || !scale.medium.is_fine {
            return Self::by_name(scene, scale);
        }
        let fills =
            [0, 100].into_iter().flat_map(|strength| OF_NAMES.map(|hue| Fill { hue, strength }));
        let entry = |((name, _), fill)| Entry { name, fill, is_listed: true, letter: None };
        let entries = categories.into_iter().zip(fills).map(entry).collect();
        Self { by: By::Category, entries, of_rows: &[Slate] }
    }

    fn by_name(scene: &'a Scene, scale: &Scale<'_>) -> Self {
        let all = By::Name.groups(scene);
        let (mut repeated, single): (Vec<_>, Vec<_>) =
            all.iter().partition(|(_, bars)| bars.len() > 1);
        if repeated.len() > OF_NAMES.len() {
            repeated.clear();
        }
        let repeats: usize = repeated.iter().map(|(_, bars)| bars.len()).sum();
        let are_rare = repeated.len() <= BESIDE_ROWS.len() && 2 * repeats <= single.len();
        let (hues, of_rows): (&[Hue], &[Hue]) = match all.len() {
            0 => (&[], &OF_ROWS),
            _ if are_rare => (&BESIDE_ROWS, &OF_NAMED_ROWS),
            _ => (&OF_NAMES, &[Slate]),
        };
        // If there are hues to spare, the other names get one too. Grey is then for bars with none.
        let singles = if !are_rare && all.len() <= hues.len() { single } else { Vec::new() };

        let mut entries = Vec::<Entry<'_>>::new();
        for ((name, bars), &hue) in repeated.into_iter().chain(singles).zip(hues) {
            let text = bars[0].name.in_full(typography::name).unwrap_or_default();
            let is_listed = bars.len() > 1
                && bars
                    .iter()
                    .any(|bar| BarBox::new(bar, scale).or_diamond().name_inside(&text).is_none());
            // Its initial if it can, but no letter that already stands for something else.
            let is_free = |letter: &char| {
                entries.iter().all(|it| it.letter != Some(*letter))
                    && all.iter().all(|(other, _)| {
                        other == name || other[0].is_none_or(|it| it.trim().chars().ne([*letter]))
                    })
            };
            let initials =
                text.chars().filter(char::is_ascii_alphabetic).map(|it| it.to_ascii_uppercase());
            let letter = initials
                .chain('A'..='Z')
                .find(is_free)
                .filter(|_| is_listed && !scale.medium.is_fine);
            let is_listed = is_listed && (scale.medium.is_fine || letter.is_some());
            let strength = if is_listed && scale.medium.is_fine { WITHOUT_TEXT } else { 0 };
            entries.push(Entry { name: *name, fill: Fill { hue, strength }, is_listed, letter });
        }
        Self { by: By::Name, entries, of_rows }
    }

    fn entry(&self, bar: &Bar) -> Option<&Entry<'a>> {
        let key = self.by.key(&bar.name)?;
        self.entries.iter().find(|entry| entry.name == key)
    }

    /// The fill of the input with this index.
    pub(super) fn fill_of_row(&self, index: usize) -> Fill {
        self.of_rows[index % self.of_rows.len()].into()
    }

    pub(super) fn fill_of(&self, bar: &Bar) -> Option<Fill> {
        self.entry(bar).map(|entry| entry.fill)
    }

    /// The letter to draw over a bar. That of a diamond stands beside it instead, as a name does.
    pub(super) fn letter_on(&self, bar: &BarBox<'_>) -> Option<char> {
        self.entry(bar.bar)?.letter.filter(|_| !bar.is_diamond)
    }

    /// What must be written at a bar, since the legend does not say it.
    pub(super) fn name_of(&self, bar: &BarBox<'_>) -> Option<String> {
        let name = &bar.bar.name;
        // In a thin bar the pale and the strong fill of one hue look the same.
        let shows_category =
            self.entries.len() <= OF_NAMES.len() || length(&bar.x) >= bar.scale.medium.visible;
        match (self.by, self.entry(bar.bar)) {
            (By::Category, Some(_)) if shows_category => name.own.as_deref().map(typography::name),
            (By::Name, Some(Entry { is_listed: true, letter, .. })) => {
                letter.filter(|_| bar.is_diamond).map(String::from)
            }
            _ => name.in_full(typography::name),
        }
    }
}

impl Page<'_> {
    /// Lists the entries side by side, on as many lines as they take.
    pub(super) fn list_legend(&mut self) {
        let (medium, room, legend) = (self.medium, self.scale.room(), self.legend);
        let listed = Vec::from_iter(legend.entries.iter().filter(|it| it.is_listed));
        if !listed.is_empty() {
            self.advance(medium.heights.over_name);
        }
        let (mut x, mut y) = (room.end, 0..0);
        for Entry { name, fill, letter, .. } in listed {
            let sign = letter.map(|letter| medium.line(&format!("{letter} ="), Font::Note));
            let side = sign.as_ref().map_or(medium.space + 2, |it| it.width);
            let indent = side + medium.near;
            let [own, category] = name.map(|part| part.map(Box::from));
            let text = Name { own, category }.in_full(typography::name).unwrap_or_default();
            let label = medium.wrap(&text, Font::Note, length(&room) - indent);
            if x + indent + label.width > room.end || label.lines.len() > 1 {
                (x, y) = (room.start, self.advance(medium.height(&label)));
            }
            let first_line = y.start..y.start + length(&y) / label.lines.len().max(1) as i32;
            match sign {
                Some(sign) => self.write(&sign, x, first_line, Anchor::Start),
                None => {
                    let top = middle(&first_line) - side / 2;
                    self.layout.swatches.push((Area { x: x..x + side, y: top..top + side }, *fill));
                }
            }
            self.write(&label, x + indent, y.clone(), Anchor::Start);
            x = if label.lines.len() > 1 {
                room.end
            } else {
                x + indent + label.width + medium.space * 3 / 2
            };
        }
    }
}
