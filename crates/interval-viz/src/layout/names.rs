//! Finding a place for every name in a row. These are tried in turn, and the last never fails. A name
//! may wrap inside its bar, and in a row of very many bars, those of the last kind share lanes.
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
    bar::{BarBox, Level, Placed},
    geometry::length,
    lane::{self, Lane, Unpacked},
    legend::Legend,
    limits::MOST_LANES,
    medium::Label,
    shapes::{Anchor, Leader, Turn},
};
use crate::typography::{self, Font};

/// Leaders that are longer than this many lines are harder to follow than further lanes are.
const DEEPEST: i32 = 7;

/// Packs the bars of a row into lanes, with a place for each name.
pub(super) fn arrange<'a>(bars: &'a [BarBox<'a>], legend: &Legend<'_>) -> Vec<Lane<'a>> {
    let mut lanes = lane::pack(bars.iter().map(|bar| Unpacked { bar, label: None }).collect());
    // Leaders between two lanes would hide which bar lies under which.
    let may_have_leaders = lanes.len() == 1;
    if lanes.iter_mut().all(|lane| lane.place_names(legend, may_have_leaders)) {
        return lanes;
    }
    let labelled = |bar, name: Option<String>| Unpacked {
        bar,
        label: name.map(|name| on_its_own(bar, &name)),
    };
    if bars.len() > MOST_LANES {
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

/// A bar, and what must be written at it.
#[derive(Clone)]
struct NamedBar<'a> {
    bar: &'a BarBox<'a>,
    name: String,
}

impl NamedBar<'_> {
    fn on_one_line(&self) -> Label {
        self.bar.scale.medium.line(&self.name, Font::Notation)
    }
}

impl<'a> Lane<'a> {
    /// Says whether every name has found a place.
    fn place_names(&mut self, legend: &Legend<'_>, may_have_leaders: bool) -> bool {
        let named = |&bar: &&'a BarBox<'a>| Some(NamedBar { bar, name: legend.name_of(bar)? });
        let names = Vec::from_iter(self.bars.iter().filter_map(named));
        let (mut inside, mut outside) = (Vec::new(), Vec::new());
        // A wrapped name makes the whole lane higher, so that is the second choice.
        for may_wrap in [false, true] {
            (inside, outside) = (Vec::new(), Vec::new());
            for named @ NamedBar { bar, name } in &names {
                match if may_wrap {
                    bar.name_inside(name)
                } else {
                    bar.inside(&named.on_one_line())
                } {
                    Some(placed) => inside.push(placed),
                    None => outside.push(named.clone()),
                }
            }
            self.labels = inside.clone();
            if self.place_beside(&outside) {
                return true;
            }
        }
        // If any name outside its bar needs a leader, all get one, which reads better than a mixture.
        let hanging = if may_have_leaders { on_leaders(&outside) } else { None };
        let Some(hanging) = hanging else { return false };
        self.labels = [inside, hanging].concat();
        true
    }

    /// Puts each name beside its bar, and says whether all had room.
    fn place_beside(&mut self, names: &[NamedBar<'a>]) -> bool {
        for named in names {
            let Some(placed) = self.beside(named.bar, &named.on_one_line()) else { return false };
            self.labels.push(placed);
        }
        true
    }
}

/// A name on a leader.
struct Hanging<'a> {
    placed: Placed<'a>,
    leader_x: i32,
    /// How far below the bar the name ends.
    bottom: i32,
}

/// Hangs the names under their bars. The first few turn to the left and the others to the right,
/// parted where that takes the least height, and so no leader crosses a name.
fn on_leaders<'a>(names: &[NamedBar<'a>]) -> Option<Vec<Placed<'a>>> {
    let medium = names.first()?.bar.scale.medium;
    let left = staircase(&mut names.iter(), Turn::Left);
    let right = staircase(&mut names.iter().rev(), Turn::Right);
    let parted = |to_left: usize| {
        let (left, right) = (left.get(..to_left)?, right.get(..names.len() - to_left)?);
        Some(Vec::from_iter(left.iter().chain(right)))
    };
    let height = |all: &Vec<&Hanging<'_>>| all.iter().map(|hanging| hanging.bottom).max();
    let best = (0..=names.len()).filter_map(parted).min_by_key(height)?;
    let is_easy_to_follow = height(&best)? <= DEEPEST * medium.heights.note;
    is_easy_to_follow.then(|| best.iter().map(|hanging| hanging.placed.clone()).collect())
}

/// Places names that all `turn` one way, from the outermost inwards, for as long as they fit. Each
/// goes below those whose leaders it would cross.
fn staircase<'a>(names: &mut dyn Iterator<Item = &NamedBar<'a>>, turn: Turn) -> Vec<Hanging<'a>> {
    let mut steps: Vec<Hanging<'a>> = Vec::new();
    for NamedBar { bar, name } in names {
        let (medium, room, x) = (bar.scale.medium, bar.scale.room(), bar.centre());
        let room = match turn {
            Turn::Left => room.start..x + 1 - medium.elbow,
            Turn::Right => x + medium.elbow..room.end,
        };
        let Some(label) = medium.wrap_words(name, Font::Notation, length(&room)) else { break };

        let reach = medium.elbow + label.width + medium.space;
        let crossed = steps.iter().filter(|earlier| (earlier.leader_x - x).abs() < reach);
        let top = crossed.map(|earlier| earlier.bottom).max().unwrap_or(0);
        let bottom = top + medium.height(&label);
        // It turns at the middle of the first line.
        let first_line = (bottom - top) / label.lines.len().max(1) as i32;
        let leader = Some(Leader { x, y: 0..top + (first_line + 1) / 2, turn: Some(turn) });
        let (start, anchor) = match turn {
            Turn::Left => (room.end - label.width, Anchor::End),
            Turn::Right => (room.start, Anchor::Start),
        };
        let placed = Placed { leader, ..bar.place(label, start, anchor, Level::Under(top)) };
        steps.push(Hanging { placed, leader_x: x, bottom });
    }
    steps
}
