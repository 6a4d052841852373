//! The one rule for the colour of a bar. It takes the first of these that it has:
//!
//! 1. the colour that the author chose for its name, its category or its row;
//! 2. that of its *group*, which is its category or else a name that repeats. Where many names
//!    repeat and colours are left over, each of the other names is a group too;
//! 3. that of its row. A result is amber, and where groups carry the colours the other rows are grey.
//!
//! Groups, rows and windows are given colours that the author has not used, for as long as there are
//! any. If there are more categories than free colours, the later ones reuse those at full strength.

use std::{collections::HashMap, ptr};

use super::{bar::BarBox, scale::AxisScale, shapes::Fill};
use crate::{
    options::{
        ChosenColor,
        Color::{self, Amber, Blue, Green, Grey, Olive, Pink, Red, Teal, Violet},
    },
    scene::{Bar, Name, Scene, TrackContent, TrackId},
    typography,
    words::Words,
};

/// Rows take these in turn.
const OF_ROWS: [Color; 5] = [Red, Blue, Green, Violet, Teal];
/// Rows of named bars begin with a calmer hue, since one row is often the whole figure.
const OF_NAMED_ROWS: [Color; 5] = [Blue, Green, Violet, Teal, Red];
/// The most distinct come first.
const OF_GROUPS: [Color; 8] = [Blue, Green, Red, Violet, Teal, Pink, Olive, Grey];
/// For the odd name that repeats, such as lunch in a programme, while the rows keep their hues.
const BESIDE_ROWS: [Color; 3] = [Grey, Pink, Olive];
const OF_WINDOWS: [Color; 7] = [Violet, Teal, Blue, Pink, Green, Olive, Red];
/// A bar that is known by its colour alone has a fill this strong, since it is often thin.
const WITHOUT_TEXT: u8 = 70;

pub(super) struct Fills<'a> {
    scene: &'a Scene,
    words: &'a Words<'a>,
    chosen: Vec<ChosenColor>,
    pub(super) groups: Vec<FillGroup<'a>>,
    /// Whether those are categories, and not names.
    pub(super) are_categories: bool,
    /// Input rows take these in turn.
    of_rows: Vec<Fill>,
    of_result: Color,
}

/// Bars that share a fill, because they share a category or a name.
pub(super) struct FillGroup<'a> {
    pub(super) name: Name,
    pub(super) bars: Vec<&'a Bar>,
    pub(super) fill: Fill,
    /// A name that fits in each of its bars is written there, and needs no explaining.
    pub(super) needs_explaining: bool,
}

/// Bars that would be a group, if there is a colour for them.
struct Namesakes<'a> {
    name: Name,
    bars: Vec<&'a Bar>,
}

impl FillGroup<'_> {
    pub(super) fn has(&self, bar: &Bar) -> bool {
        self.bars.iter().any(|&own| ptr::eq(own, bar))
    }
}

impl<'a> Fills<'a> {
    pub(super) fn new(
        scene: &'a Scene,
        words: &'a Words<'a>,
        colors: &[ChosenColor],
        scale: &AxisScale<'_>,
    ) -> Self {
        let medium = scale.medium;
        let chosen = if medium.has_pixels { colors.to_vec() } else { Vec::new() };
        let (groups, of_rows) = (Vec::new(), Vec::new());
        let mut fills =
            Self { scene, words, chosen, groups, are_categories: false, of_rows, of_result: Amber };
        if medium.is_print {
            fills.replace_rgb();
        }

        let categories = fills.bars_by(|name| Name { own: None, ..name.clone() });
        fills.are_categories = medium.has_pixels && !categories.is_empty();
        let left_for_rows = if fills.are_categories {
            fills.color_categories(categories);
            &[Grey]
        } else {
            fills.color_names(scale)
        };
        // Rows are told apart by their labels, so a pattern for each would only be noise.
        fills.color_rows(if medium.is_print { &[Grey] } else { left_for_rows });
        fills.color_result();
        fills
    }

    pub(super) fn of_bar(&self, track: TrackId, bar: &Bar) -> Fill {
        let group = self.groups.iter().find(|group| group.has(bar));
        let fill = match (group, self.chosen_for(track, &bar.name)) {
            // A group has only those bars for which the author chose nothing else.
            (Some(group), _) => group.fill,
            (None, Some(color)) => plain(color),
            (None, None) => self.of_row(track),
        };
        Fill { strength: self.depth_of(bar).unwrap_or(fill.strength), ..fill }
    }

    /// The colour of a row that is a strip or a window.
    pub(super) fn of_whole_row(&self, track: TrackId) -> Color {
        let is_window =
            |index: &usize| matches!(self.scene.inputs[*index].content, TrackContent::Window(_));
        match (self.chosen_for(track, &Name::default()), track) {
            (Some(color), _) => color,
            (None, TrackId::Input(index)) if is_window(&index) => {
                let earlier = (0..index).filter(is_window).count();
                let mut colors = self.free(&OF_WINDOWS);
                colors.sort_by_key(|&color| self.is_worn(color));
                colors[earlier % colors.len()]
            }
            (None, TrackId::Input(_)) if self.words.subject.is_of_list() => self.free(&[Blue])[0],
            (None, _) => self.of_row(track).color,
        }
    }

    fn of_row(&self, track: TrackId) -> Fill {
        match track {
            TrackId::Input(index) => self.of_rows[index % self.of_rows.len()],
            TrackId::Result => plain(self.of_result),
        }
    }

    /// In a split, a piece that one input covers is pale, and the deepest is the strongest.
    fn depth_of(&self, bar: &Bar) -> Option<u8> {
        let overlaps = |bar: &Bar| Some(bar.member_count()?.saturating_sub(1));
        let own = overlaps(bar).filter(|_| self.words.subject.is_about_depth())?;
        let most = self.scene.bars().filter_map(overlaps).max().filter(|&most| most > 0)?;
        Some((100 * own).div_ceil(most) as u8)
    }

    fn chosen_for(&self, track: TrackId, name: &Name) -> Option<Color> {
        let of_row = || self.chosen_as(&self.words.given_name(track));
        self.chosen_for_name(name).or_else(of_row)
    }

    fn chosen_for_name(&self, name: &Name) -> Option<Color> {
        [&name.own, &name.category].into_iter().find_map(|part| self.chosen_as(part.as_deref()?))
    }

    fn chosen_as(&self, name: &str) -> Option<Color> {
        self.chosen.iter().find(|chosen| chosen.name == name).map(|chosen| chosen.color)
    }

    /// Those of the `wanted` colours that the author has not chosen. If that leaves none, it is one
    /// other colour that the author has not chosen, or as a last resort the `wanted` ones anyway.
    fn free(&self, wanted: &[Color]) -> Vec<Color> {
        let unused = |colors: &[Color]| {
            let is_used = |color: Color| self.chosen.iter().any(|chosen| chosen.color == color);
            Vec::from_iter(colors.iter().copied().filter(|&color| !is_used(color)))
        };
        let mut others = unused(&OF_GROUPS);
        others.sort_by_key(|&color| self.groups.iter().any(|group| group.fill.color == color));
        others.truncate(1);
        let mut choices = [unused(wanted), others].into_iter();
        choices.find(|colors| !colors.is_empty()).unwrap_or(wanted.to_vec())
    }

    /// Whether any bar of the inputs has this colour.
    fn is_worn(&self, color: Color) -> bool {
        self.input_bars().any(|(index, bar)| self.of_bar(TrackId::Input(index), bar).color == color)
    }

    /// The bars of the inputs, each after the index of its row. Windows are left out.
    pub(super) fn input_bars(&self) -> impl Iterator<Item = (usize, &'a Bar)> + use<'a> {
        let rows = self.scene.inputs.iter().enumerate();
        let rows = rows.filter(|(_, track)| !matches!(track.content, TrackContent::Window(_)));
        rows.flat_map(|(index, track)| track.bars().iter().map(move |bar| (index, bar)))
    }

    /// In print, only the named colours have a pattern. So each `Rgb` is replaced by a free one.
    fn replace_rgb(&mut self) {
        for index in 0..self.chosen.len() {
            if let rgb @ Color::Rgb(..) = self.chosen[index].color {
                let named = self.free(&OF_GROUPS)[0];
                let same = self.chosen.iter_mut().filter(|chosen| chosen.color == rgb);
                same.for_each(|chosen| chosen.color = named);
            }
        }
    }

    /// The bars that have each `key`, in the order in which the keys first come. A bar is left out
    /// if the author chose some other colour for it than for its key.
    fn bars_by(&self, key: impl Fn(&Name) -> Name) -> Vec<Namesakes<'a>> {
        let (mut groups, mut places) = (Vec::new(), HashMap::new());
        for (index, bar) in self.input_bars() {
            let key = key(&bar.name);
            if key.is_blank()
                || self.chosen_for(TrackId::Input(index), &bar.name) != self.chosen_for_name(&key)
            {
                continue;
            }
            let place = *places.entry(key.clone()).or_insert(groups.len());
            if place == groups.len() {
                groups.push(Namesakes { name: key, bars: Vec::new() });
            }
            groups[place].bars.push(bar);
        }
        groups
    }

    fn color_categories(&mut self, categories: Vec<Namesakes<'a>>) {
        let colors = self.free(&OF_GROUPS);
        let at = |strength| colors.iter().map(move |&color| Fill { color, strength });
        let mut spare = at(0).chain(at(100));
        for Namesakes { name, bars } in categories {
            if let Some(fill) = self.chosen_for_name(&name).map(plain).or_else(|| spare.next()) {
                self.groups.push(FillGroup { name, bars, fill, needs_explaining: true });
            }
        }
    }

    /// Gives a colour to each name that repeats, if they are few. Returns the colours left for rows.
    fn color_names(&mut self, scale: &AxisScale<'_>) -> &'static [Color] {
        let all = self.bars_by(Name::clone);
        let name_count = all.len();
        let (mut repeated, single): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|namesakes| namesakes.bars.len() > 1);
        if repeated.len() > OF_GROUPS.len() {
            repeated.clear();
        }
        let repeats: usize = repeated.iter().map(|namesakes| namesakes.bars.len()).sum();
        // If few names repeat, or none, the rows keep their colours and those few get others.
        let are_rare = repeated.len() <= BESIDE_ROWS.len() && 2 * repeats <= single.len();
        let (colors, of_rows): (&[Color], &[Color]) = match name_count {
            0 => return &OF_ROWS,
            _ if are_rare => (&BESIDE_ROWS, &OF_NAMED_ROWS),
            _ => (&OF_GROUPS, &[Grey]),
        };
        // If there are colours to spare, the other names get one too. Grey is then for bars with none.
        let singles = if !are_rare && name_count < colors.len() { single } else { Vec::new() };

        let mut spare = self.free(colors).into_iter();
        for Namesakes { name, bars } in repeated.into_iter().chain(singles) {
            let Some(color) = self.chosen_for_name(&name).or_else(|| spare.next()) else {
                continue;
            };
            let text = name.in_full(typography::name).unwrap_or_default();
            let has_room =
                |bar: &&Bar| BarBox::new(bar, scale).or_diamond().name_inside(&text).is_some();
            let needs_explaining = bars.len() > 1 && !bars.iter().all(has_room);
            let mut fill = plain(color);
            if needs_explaining && scale.medium.has_pixels && !scale.medium.is_print {
                fill.strength = fill.strength.max(WITHOUT_TEXT);
            }
            self.groups.push(FillGroup { name, bars, fill, needs_explaining });
        }
        of_rows
    }

    fn color_rows(&mut self, wanted: &[Color]) {
        // A row must not look like a group, which happens only when all the colours are in use.
        let unlike_groups = |color| match plain(color) {
            fill if self.groups.iter().any(|group| group.fill == fill) => {
                Fill { color, strength: 50 }
            }
            fill => fill,
        };
        self.of_rows = self.free(wanted).into_iter().map(unlike_groups).collect();
    }

    /// If the author has given amber to other bars, the result takes a colour that no input has.
    fn color_result(&mut self) {
        if self.scene.result.is_none() {
            return;
        }
        let inputs = 0..self.scene.inputs.len();
        let of_rows = Vec::from_iter(inputs.map(|index| self.of_whole_row(TrackId::Input(index))));
        let is_taken = |color: Color| self.is_worn(color) || of_rows.contains(&color);
        if is_taken(Amber) {
            let mut colors = self.free(&OF_GROUPS);
            colors.sort_by_key(|&color| is_taken(color));
            self.of_result = colors[0];
        }
    }
}

/// A named colour is pale, so that text stands out. An `Rgb` is at full strength, as the author gave it.
fn plain(color: Color) -> Fill {
    Fill { color, strength: if let Color::Rgb(..) = color { 100 } else { 0 } }
}
