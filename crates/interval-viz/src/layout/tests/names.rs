//! The rule for names: from any bar, exactly one way leads to a name, and that is its whole name.

use std::ops::Range;

use interval_core::Interval;
use proptest::{collection::vec, option, prelude::*, sample::select};

use super::invariants::{everything_is_in_the_picture, nothing_overlaps, seeded};
use crate::{
    figure::Figure,
    layout::{
        Anchor, BarShape, Layout, Medium, Text, Turn, encloses,
        geometry::{collide, middle},
    },
    options::{Color, Theme},
    row::Row,
    scene::TrackId,
    typography::Font,
};

/// Without the spaces at which lines may end, and the marks of direction.
fn letters(text: &str) -> String {
    text.replace([' ', '\u{2066}', '\u{2067}', '\u{2069}'], "")
}

fn joined<'a>(lines: impl IntoIterator<Item = &'a Text>) -> Option<String> {
    Some(String::from_iter(lines.into_iter().map(|line| letters(&line.text))))
        .filter(|text| !text.is_empty())
}

/// Someone who has only the picture.
struct Onlooker<'a> {
    layout: &'a Layout,
    /// The texts that could be names, and are in no bar.
    loose: Vec<&'a Text>,
}

impl<'a> Onlooker<'a> {
    fn new(layout: &'a Layout) -> Self {
        let is_in_bar = |text: &Text| layout.bars.iter().any(|bar| encloses(&bar.area, &text.area));
        let loose =
            layout.texts.iter().filter(|text| text.font == Font::Notation && !is_in_bar(text));
        Self { layout, loose: loose.collect() }
    }

    fn loose(&self) -> impl Iterator<Item = &'a Text> {
        self.loose.iter().copied()
    }

    fn inside(&self, bar: &BarShape) -> Option<String> {
        joined(self.layout.texts.iter().filter(|text| encloses(&bar.area, &text.area)))
    }

    /// A text level with the bar, from which every other bar is at least twice as far.
    fn beside(&self, bar: &BarShape) -> Option<String> {
        let apart = |a: &Range<i32>, b: &Range<i32>| (a.start - b.end).max(b.start - a.end);
        let level = |text: &Text, bar: &BarShape| collide(&text.area.y, &bar.area.y, 0);
        joined(self.loose().filter(|text| {
            let own = apart(&text.area.x, &bar.area.x);
            let mut others = self
                .layout
                .bars
                .iter()
                .filter(|other| level(text, other) && !std::ptr::eq(*other, bar));
            level(text, bar)
                && own <= 10
                && others.all(|other| apart(&text.area.x, &other.area.x) >= 2 * own)
        }))
    }

    /// The lines from `first` on, for as long as each is under the last and no leader turns to it.
    fn lines_from<'t>(&'t self, first: &'t Text) -> Vec<&'t Text> {
        let edge = |line: &Text| {
            if line.anchor == Anchor::End { line.area.x.end } else { line.area.x.start }
        };
        let next = |last: &&Text| {
            // Pixels that do not divide among the lines may lie between two. Columns always divide.
            let spare = 0..=last.area.y.len() as i32 / 8;
            let mut under =
                self.loose().filter(|line| spare.contains(&(line.area.y.start - last.area.y.end)));
            under.find(|line| line.anchor == last.anchor && edge(line) == edge(last))
        };
        std::iter::successors(Some(first), next).collect()
    }

    fn by_leader(&self, bar: &BarShape) -> Option<String> {
        let Layout { bars, leaders, texts, .. } = self.layout;
        let starts_on = |bar: &BarShape, x, y| bar.area.x.contains(&x) && bar.area.y.end == y;
        let leader = leaders.iter().find(|leader| starts_on(bar, leader.x, leader.y.start))?;
        let (x, top) = (leader.x, leader.y.start);
        assert_eq!(bars.iter().filter(|bar| starts_on(bar, x, top)).count(), 1);
        assert_eq!(leaders.iter().filter(|other| other.x == x && other.y.start == top).count(), 1);
        let is_crossed = |text: &Text| {
            collide(&text.area.x, &(x..x + 1), 0) && collide(&text.area.y, &leader.y, 0)
        };
        assert!(!texts.iter().any(is_crossed));

        let is_ahead = |text: &&Text| match leader.turn {
            Some(Turn::Left) => text.area.x.start < x,
            Some(Turn::Right) => text.area.x.start > x,
            None => text.area.x.start == x,
        };
        let ahead =
            self.loose().filter(is_ahead).filter(|text| text.area.y.contains(&(leader.y.end - 1)));
        joined(self.lines_from(ahead.min_by_key(|text| (text.area.x.start - x).abs())?))
    }

    /// A paragraph that rests on a bar which is alone at its height, and touches no bar above.
    fn above(&self, bar: &BarShape) -> Option<String> {
        let Layout { bars, leaders, .. } = self.layout;
        let is_free = |y: &Range<i32>| {
            !leaders.iter().any(|leader| collide(&leader.y, y, 0))
                && !bars.iter().any(|bar| collide(&bar.area.y, y, 0))
        };
        // Pixels that do not divide among the lines are left under the last.
        let resting_on = |top: i32| {
            let rests =
                |y: &Range<i32>| (0..=y.len() as i32 / 5).contains(&(top - y.end)) && is_free(y);
            self.loose().find(|line| rests(&line.area.y))
        };
        let lowest = resting_on(bar.area.y.start);
        let mut lines =
            Vec::from_iter(std::iter::successors(lowest, |line| resting_on(line.area.y.start)));
        let top = lines.last()?.area.y.start;
        assert_eq!(bars.iter().filter(|other| other.area.y == bar.area.y).count(), 1);
        assert!(bars.iter().all(|other| other.area.y.end != top));
        assert!(lines.iter().any(|line| collide(&line.area.x, &bar.area.x, 8)));
        lines.reverse();
        joined(lines)
    }

    /// The entry of the legend whose first line `follows_sign`.
    fn in_legend(&self, follows_sign: impl Fn(&Text) -> bool) -> Option<String> {
        let Layout { texts, swatches, .. } = self.layout;
        let (first, rest) = texts[texts.iter().position(follows_sign)?..].split_first()?;
        let has_sign = |line: &Text| {
            swatches.iter().any(|swatch| line.area.y.contains(&middle(&swatch.area.y)))
        };
        let goes_on = |line: &&Text| line.area.x.start == first.area.x.start && !has_sign(line);
        joined([first].into_iter().chain(rest.iter().take_while(goes_on)))
    }

    fn by_colour(&self, bar: &BarShape) -> Option<String> {
        let mut swatches = self.layout.swatches.iter().filter(|swatch| swatch.fill == bar.fill);
        let sign = &swatches.next()?.area;
        assert!(swatches.next().is_none());
        self.in_legend(|text| {
            text.area.x.start > sign.x.end && text.area.y.contains(&middle(&sign.y))
        })
    }

    fn by_letter(&self, letter: &str) -> Option<String> {
        let is_sign = |text: &&Text| text.font == Font::Note && text.text == format!("{letter} =");
        let mut signs = self.layout.texts.iter().filter(is_sign);
        let sign = &signs.next()?.area;
        assert!(signs.next().is_none());
        self.in_legend(|text| text.area.y == sign.y && text.area.x.start > sign.x.end)
    }

    /// All that the picture says of a bar.
    fn read(&self, bar: &BarShape) -> String {
        let at_bar = [self.inside(bar), self.beside(bar), self.by_leader(bar), self.above(bar)];
        let at_bar = Vec::from_iter(at_bar.into_iter().flatten());
        match (&at_bar[..], self.by_colour(bar)) {
            ([name], None) => self.by_letter(name).unwrap_or(name.clone()),
            ([name], Some(again)) if *name == again => again,
            ([name], Some(category)) if !name.ends_with(')') => format!("{name}({category})"),
            ([name], Some(_)) => name.clone(),
            ([], Some(name)) => name,
            _ => panic!("{bar:?} has the names {at_bar:?}"),
        }
    }
}

#[derive(Debug)]
struct GivenRow {
    label: String,
    bars: Vec<GivenBar>,
}

#[derive(Debug)]
struct GivenBar {
    interval: Interval<f64>,
    name: String,
    category: String,
}

fn rows() -> impl Strategy<Value = Vec<GivenRow>> {
    let name = || {
        prop_oneof![
            4 => "[A-C][a-z]{0,7}",
            4 => "[A-Z][a-z]{1,9}( [a-z]{1,9}){0,4}",
            1 => "W[W漢😀]{0,119}",
            1 => "[א-ת]{1,8}( [א-ת]{1,8}){0,9}!",
            1 => "[A-Z][a-z]{0,8}( [a-z]{1,10}){10}",
        ]
    };
    let length = prop_oneof![Just(0), 1..4_u32, 1..60_u32, 1..1000_u32];
    let bar = (0..1000_u32, length, 0..1000_usize, 0..1000_usize);
    let row =
        (name(), prop_oneof![6 => vec(bar.clone(), 1..12), 1 => vec(bar, 30..60)], any::<bool>());
    let categories = prop_oneof![3 => Just(Vec::new()), 1 => vec("[a-z]{3,9}", 1..24)];
    let names = prop_oneof![vec(name(), 1..9), vec(name(), 9..90)];
    (vec(row, 1..5), names, categories).prop_map(|(rows, names, categories)| {
        let row = |(label, bars, is_schedule): (String, Vec<_>, bool)| {
            let mut clock = 0;
            let bar = |(start, length, name, category): (u32, u32, usize, usize)| {
                let start = if is_schedule { clock + start % 3 * 10 } else { start };
                clock = start + length + u32::from(length == 0);
                let (from, to) = (f64::from(start), f64::from(start + length));
                let interval =
                    if length == 0 { Interval::point(from) } else { Interval::from(from..to) };
                let category = categories.get(category % categories.len().max(1));
                GivenBar {
                    interval,
                    name: names[name % names.len()].clone(),
                    category: category.cloned().unwrap_or_default(),
                }
            };
            GivenRow { label, bars: bars.into_iter().map(bar).collect() }
        };
        rows.into_iter().map(row).collect()
    })
}

/// What an author may add. Each colour comes with a number that picks a row, a name or a category.
#[derive(Debug, Default)]
struct Extras {
    theme: Theme,
    colors: Vec<(usize, Color)>,
    window: Option<Range<f64>>,
}

fn extras() -> impl Strategy<Value = Extras> {
    let colors =
        [Color::Amber, Color::Grey, Color::Blue, Color::Rgb(200, 0, 90), Color::Rgb(0, 0, 0)];
    let colors = prop_oneof![Just(Vec::new()), vec((0..1000_usize, select(colors.to_vec())), 1..6)];
    let window = (0.0..900.0, 1.0..300.0).prop_map(|(start, length)| start..start + length);
    (select(&[Theme::Auto, Theme::Print]), colors, option::weighted(0.3, window))
        .prop_map(|(theme, colors, window)| Extras { theme, colors, window })
}

fn check(rows: &[GivenRow], extras: &Extras, width: u32, columns: usize) {
    let window = extras.window.clone().map(|window| Row::window("", Interval::from(window)));
    let named = rows.iter().map(|row| {
        Row::categorized(
            &row.label,
            row.bars.iter().map(|bar| (bar.interval, &bar.name, &bar.category)),
        )
    });
    let mut figure = Figure::rows(named.chain(window)).theme(extras.theme).width(width);
    for &(pick, color) in &extras.colors {
        let GivenRow { label, bars } = &rows[pick % rows.len()];
        let GivenBar { name, category, .. } = &bars[pick / 7 % bars.len()];
        figure = figure.color([label, name, name, category, category][pick % 5], color);
    }
    for medium in [Medium::pixels(&figure.options, &figure.scene), Medium::columns(Some(columns))] {
        let mut layout = figure.layout(&medium);
        everything_is_in_the_picture(&layout, &medium);
        nothing_overlaps(&layout);
        let row_names = layout.texts.iter().filter(|text| text.font == Font::Name);
        assert_eq!(joined(row_names), Some(rows.iter().map(|row| letters(&row.label)).collect()));

        // In text the window has a bar too.
        layout.bars.retain(|bar| bar.track != TrackId::Input(rows.len()));
        layout.texts.retain(|text| !text.text.starts_with('['));
        assert_eq!(layout.bars.len(), rows.iter().map(|row| row.bars.len()).sum::<usize>());
        let onlooker = Onlooker::new(&layout);
        for bar in &layout.bars {
            let name = bar.tooltip.split_once(", ").unwrap().1.split_once(": ").unwrap().0;
            assert_eq!(onlooker.read(bar), letters(name), "{bar:?}");
        }
        let intervals = layout
            .bars
            .iter()
            .map(|bar| bar.tooltip.rsplit_once(": ").unwrap().1.parse::<Interval<f64>>());
        let bars = Vec::from_iter(layout.bars.iter().zip(intervals.map(Result::unwrap)));
        for ((outer, a), (inner, b)) in bars.iter().flat_map(|a| bars.iter().map(move |b| (a, b))) {
            let contains = outer.track == inner.track && a != b && a.intersection(b) == *b;
            assert!(!contains || outer.area.y.start < inner.area.y.start, "{a} is below {b}");
        }
    }
    // Nothing that is drawn later hides a text, a leader or a whole bar.
    let layout = figure.layout(&Medium::columns(Some(columns)));
    let text = figure.columns(columns).to_text();
    let lines = Vec::from_iter(text.lines());
    assert!(
        layout.texts.iter().all(|label| lines[label.area.y.start as usize].contains(&label.text)),
        "{text}"
    );
    assert_eq!(text.matches(['└', '┘']).count(), layout.leaders.len(), "{text}");
    assert_eq!(
        text.matches('◆').count(),
        layout.bars.iter().filter(|bar| bar.is_diamond).count(),
        "{text}"
    );
}

fn check_random_figures(count: u32) {
    let width = prop_oneof![Just(360), Just(680), 360..1600_u32];
    let columns = prop_oneof![Just(40), 40..200_usize];
    proptest!(seeded(count), |(rows in rows(), extras in extras(), width in width, columns in columns)| {
        check(&rows, &extras, width, columns);
    });
}

#[test]
fn each_bar_leads_to_its_whole_name_and_to_no_other() {
    check_random_figures(30);
}

#[test]
#[ignore = "slow in a debug build"]
fn each_bar_of_many_more_figures_leads_to_its_whole_name() {
    check_random_figures(250);
}

#[test]
fn five_hundred_bars_keep_their_names_in_the_narrowest_figure() {
    let bar = |n: u32| {
        let name = format!("Task {n}{}", " and more".repeat(n as usize % 7));
        let interval = Interval::from(f64::from(n * 7 % 500)..f64::from(n * 7 % 500 + 1 + n % 9));
        GivenBar { interval, name, category: String::new() }
    };
    let row = GivenRow { label: "all".to_owned(), bars: (0..500).map(bar).collect() };
    check(&[row], &Extras::default(), 360, 40);
}
