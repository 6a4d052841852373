//! Finding a place for every name in a row. These are tried in turn, and the last never fails:
//!
//! ```text
//! 1. in or beside its bar    ┣━ Lunch ━┫┣━┫ Panel
//!
//! 2. on a leader                   ┣━┫┣━┫┣━┫
//!                           Welcome ┘  │  └ Panel
//!                                      └ Keynote
//!
//! 3. in a lane of its own    ┣━┫ Welcome
//!
//!                            A name too long to stand beside its bar
//!                               ┣━┫
//! ```

use super::{
    Anchor, Leader,
    bar::{BarBox, Level, Placed},
    lane::{self, Lane},
    legend::Legend,
    length,
    limits::MOST_UNNAMED,
};
use crate::typography::{self, Font};

/// Leaders that are longer than this many lines are harder to follow than further lanes are.
const DEEPEST: i32 = 7;

pub(super) fn arrange<'a>(bars: &'a [BarBox<'a>], legend: &Legend<'_>) -> Vec<Lane<'a>> {
    let mut lanes = lane::pack(bars.iter().map(|bar| (bar, None)).collect());
    // Leaders between two lanes would hide which bar lies under which.
    let may_have_leaders = lanes.len() == 1;
    if lanes.iter_mut().all(|lane| lane.place_names(legend, may_have_leaders).is_some()) {
        return lanes;
    }
    let labelled = |bar, name: Option<String>| (bar, name.map(|it| on_its_own(bar, &it)));
    if bars.len() > MOST_UNNAMED {
        return lane::pack(bars.iter().map(|bar| labelled(bar, legend.name_of(bar))).collect());
    }
    // A lane each, in order of start, reads as a Gantt chart does. A bar that only the legend names
    // would seem to belong to the name over or under it, so here it gets its name too.
    let name = |bar: &BarBox<'_>| {
        let own = bar.bar.name.own.as_deref().filter(|_| legend.letter_on(bar).is_none());
        legend.name_of(bar).or(own.map(typography::name))
    };
    lane::one_each(bars.iter().map(|bar| labelled(bar, name(bar))).collect())
}

/// The place for a name if no other bar is in its way.
fn on_its_own<'a>(bar: &BarBox<'a>, name: &str) -> Placed<'a> {
    let (medium, plot) = (bar.scale.medium, &bar.scale.plot);
    let line = medium.line(name, Font::Notation);
    bar.inside(&line)
        .or_else(|| bar.beside(&line, &[]))
        .or_else(|| bar.name_inside(name))
        .unwrap_or_else(|| {
            let label = medium.wrap(name, Font::Notation, length(plot));
            let start = bar.x.start.min(plot.end - label.width).max(plot.start);
            bar.place(label, start, Anchor::Start, Level::Above)
        })
}

impl<'a> Lane<'a> {
    /// `None` if some name finds no place.
    fn place_names(&mut self, legend: &Legend<'_>, may_have_leaders: bool) -> Option<()> {
        let names =
            Vec::from_iter(self.bars.iter().filter_map(|&bar| Some((bar, legend.name_of(bar)?))));
        let line = |bar: &BarBox<'_>, name: &str| bar.scale.medium.line(name, Font::Notation);
        let (mut inside, mut outside) = (Vec::new(), Vec::new());
        // A wrapped name makes the whole lane higher, so that is the second choice.
        for may_wrap in [false, true] {
            (inside, outside) = (Vec::new(), Vec::new());
            for named @ (bar, name) in &names {
                match if may_wrap { bar.name_inside(name) } else { bar.inside(&line(bar, name)) } {
                    Some(placed) => inside.push(placed),
                    None => outside.push(named.clone()),
                }
            }
            self.labels = inside.clone();
            let is_beside = |(bar, name): &(&BarBox<'a>, String)| {
                self.beside(bar, &line(bar, name)).map(|it| self.labels.push(it)).is_some()
            };
            if outside.iter().all(is_beside) {
                return Some(());
            }
        }
        // Names that are all found in one way read better than a mixture.
        self.labels = [inside, may_have_leaders.then(|| on_leaders(&outside))??].concat();
        Some(())
    }
}

/// Hangs the names under their bars. The first few turn to the left and the others to the right,
/// parted where that takes the least height, and so no leader crosses a name.
fn on_leaders<'a>(names: &[(&'a BarBox<'a>, String)]) -> Option<Vec<Placed<'a>>> {
    let medium = names.first()?.0.scale.medium;
    let (left, right) = (staircase(names.iter(), -1), staircase(names.iter().rev(), 1));
    let parted = |count: usize| Some([left.get(..count)?, right.get(..names.len() - count)?]);
    let height =
        |halves: &[&[(Placed<'a>, i32)]; 2]| halves.iter().copied().flatten().map(|it| it.1).max();
    let best = (0..=names.len()).filter_map(parted).min_by_key(height)?;
    (height(&best)? <= DEEPEST * medium.heights.note)
        .then(|| best.concat().into_iter().map(|it| it.0).collect())
}

/// Places names that all `turn` one way, from the outermost inwards, for as long as they fit. Each
/// goes below those whose leaders it would cross. It comes with the y of its bottom.
fn staircase<'n, 'a: 'n>(
    names: impl Iterator<Item = &'n (&'a BarBox<'a>, String)>,
    turn: i32,
) -> Vec<(Placed<'a>, i32)> {
    let mut steps: Vec<(Placed<'a>, i32)> = Vec::new();
    for (bar, name) in names {
        let (medium, room, x) = (bar.scale.medium, bar.scale.room(), bar.centre());
        let (right, left) = (x + medium.elbow, x + 1 - medium.elbow);
        let most = if turn > 0 { room.end - right } else { left - room.start };
        let Some(label) = medium.wrap_words(name, Font::Notation, most) else { break };

        let reach = medium.elbow + label.width + medium.space;
        let is_crossed =
            |it: &Placed<'_>| it.leader.as_ref().is_some_and(|it| (it.x - x).abs() < reach);
        let top = steps.iter().filter(|it| is_crossed(&it.0)).map(|it| it.1).max().unwrap_or(0);
        let bottom = top + medium.height(&label);
        // It turns at the middle of the first line.
        let first_line = (bottom - top) / label.lines.len().max(1) as i32;
        let leader = Some(Leader { x, y: 0..top + (first_line + 1) / 2, turn });
        let (start, anchor) =
            if turn > 0 { (right, Anchor::Start) } else { (left - label.width, Anchor::End) };
        steps.push((
            Placed { leader, ..bar.place(label, start, anchor, Level::Under(top)) },
            bottom,
        ));
    }
    steps
}
