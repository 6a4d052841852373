//! Arranging the bars of one track and their captions, so that nothing collides.

use std::ops::Range;

use super::{Anchor, Medium, centred, collide, medium::Typeset, middle};
use crate::{scene::Mark, typography::Font};

/// A bar that has its x, and its captions, which do not yet.
pub(super) struct Item {
    pub(super) x: Range<i32>,
    pub(super) marks: [Mark; 2],
    pub(super) notation: Typeset,
    pub(super) members: Option<Typeset>,
}

pub(super) struct Caption {
    pub(super) text: Typeset,
    pub(super) x: Range<i32>,
    pub(super) anchor: Anchor,
    /// 0 is level with the bar, and the others are the lines under it.
    pub(super) level: i32,
}

/// Bars at one height: the index of each, and its captions.
pub(super) type Lane = Vec<(usize, Vec<Caption>)>;

/// Puts captions under their bars if they all fit there, and otherwise beside them.
pub(super) fn arrange(items: &[Item], plot: &Range<i32>, medium: &Medium) -> Vec<Lane> {
    // Under a bar, the space below the row's name is free too.
    let room = &(medium.margin[0]..plot.end);
    let beneath = |make_room: &dyn Fn(&mut Lane) -> bool| {
        let mut lanes = pack(items, 0, |item| (item.ink(medium), item.beneath(room, medium)));
        lanes.iter_mut().all(make_room).then_some(lanes)
    };
    // A long caption, or one of two, could not be told from its neighbour's on a further line.
    let is_short =
        |item: &Item| item.members.is_none() && item.notation.width <= medium.longest_note;
    let is_lone = matches!(items, [Item { members: None, .. }]);
    if !is_lone {
        if let Some(lanes) = beneath(&|lane| nudge_apart(lane, items, room, medium)) {
            return lanes;
        }
        if items.iter().all(is_short)
            && let Some(lanes) = beneath(&|lane| stagger(lane, medium))
        {
            return lanes;
        }
    }
    pack(items, medium.space, |item| {
        let captions = item.beside(plot, medium).unwrap_or_else(|| item.beneath(room, medium));
        let cover =
            |all: Range<i32>, it: &Caption| all.start.min(it.x.start)..all.end.max(it.x.end);
        (captions.iter().fold(item.ink(medium), cover), captions)
    })
}

/// Gives each item the first lane in which its extent is free.
fn pack(
    items: &[Item],
    space: i32,
    place: impl Fn(&Item) -> (Range<i32>, Vec<Caption>),
) -> Vec<Lane> {
    let mut lanes: Vec<(Vec<Range<i32>>, Lane)> = Vec::new();
    for (index, (extent, captions)) in items.iter().map(place).enumerate() {
        let is_free = |taken: &[Range<i32>]| !taken.iter().any(|it| collide(it, &extent, space));
        let lane = lanes.iter().position(|(taken, _)| is_free(taken)).unwrap_or_else(|| {
            lanes.push(Default::default());
            lanes.len() - 1
        });
        lanes[lane].0.push(extent);
        lanes[lane].1.push((index, captions));
    }
    lanes.into_iter().map(|(_, lane)| lane).collect()
}

/// Moves captions to the right of their neighbours, and says whether each is still under its bar.
fn nudge_apart(lane: &mut Lane, items: &[Item], room: &Range<i32>, medium: &Medium) -> bool {
    lane.sort_by_key(|(index, _)| items[*index].x.start);
    let mut free_from = [room.start; 3];
    lane.iter_mut().all(|(index, captions)| {
        captions.iter_mut().filter(|caption| caption.level > 0).all(
            |Caption { x, level, .. }| {
                let shift = (free_from[*level as usize] - x.start).max(0);
                *x = x.start + shift..x.end + shift;
                free_from[*level as usize] = x.end + medium.near;
                shift <= items[*index].x.len() as i32 / 4 && x.end <= room.end
            },
        )
    })
}

/// Moves each caption down to the first line with room, and says whether three lines were enough.
fn stagger(lane: &mut Lane, medium: &Medium) -> bool {
    let mut captions: Vec<_> =
        lane.iter_mut().flat_map(|(_, all)| all).filter(|it| it.level > 0).collect();
    captions.sort_by_key(|caption| caption.x.start);
    let mut free_from = [i32::MIN; 3];
    captions.into_iter().all(|Caption { x, level, .. }| {
        let Some(line) = free_from.iter().position(|&free| free <= x.start) else { return false };
        (*level, free_from[line]) = (line as i32 + 1, x.end + medium.near);
        true
    })
}

impl Item {
    /// The bar with its dots.
    fn ink(&self, medium: &Medium) -> Range<i32> {
        let [left, right] = [0, 1].map(|side| match self.marks[side] {
            Mark::Closed | Mark::Open => medium.dot[side],
            Mark::Edge | Mark::Unbounded => 0,
        });
        self.x.start - left..self.x.end + right
    }

    /// The notation in the bar, if it fits, and the texts that must go outside.
    fn inside(&self, medium: &Medium) -> (Vec<Caption>, Vec<&Typeset>) {
        let [left, right] = self.marks.map(|mark| medium.inset[usize::from(mark != Mark::Edge)]);
        let room = self.x.start + left..self.x.end - right;
        if self.notation.width > room.end - room.start {
            return (Vec::new(), [&self.notation].into_iter().chain(&self.members).collect());
        }
        let x = centred(self.notation.width, middle(&room), &room);
        let caption = Caption { text: self.notation.clone(), x, anchor: Anchor::Middle, level: 0 };
        (vec![caption], self.members.iter().collect())
    }

    fn beneath(&self, room: &Range<i32>, medium: &Medium) -> Vec<Caption> {
        let (mut captions, outside) = self.inside(medium);
        captions.extend(outside.into_iter().zip(1..).map(|(text, level)| Caption {
            x: centred(text.width, middle(&self.x), room),
            text: text.clone(),
            anchor: Anchor::Middle,
            level,
        }));
        captions
    }

    fn beside(&self, room: &Range<i32>, medium: &Medium) -> Option<Vec<Caption>> {
        let (mut captions, outside) = self.inside(medium);
        let text = match outside[..] {
            [] => return Some(captions),
            [only] => only.clone(),
            [first, .., last] => {
                medium.set(&format!("{} {}", first.text, last.text), Font::Notation, i32::MAX)
            }
        };
        let ink = self.ink(medium);
        let (start, anchor) = [
            (ink.end + medium.near, Anchor::Start),
            (ink.start - medium.near - text.width, Anchor::End),
        ]
        .into_iter()
        .find(|&(start, _)| room.start <= start && start + text.width <= room.end)?;
        captions.push(Caption { x: start..start + text.width, text, anchor, level: 0 });
        Some(captions)
    }
}
