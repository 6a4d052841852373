//! Finding room for the captions of bars at one height. What has none is left to the tooltips.

use std::{cmp::Ordering, ops::Range};

use super::{Anchor, Medium, centred, collide, medium::Typeset, middle};
use crate::{scene::Mark, typography::Font};

/// A bar that has its x, and its captions, which do not yet.
pub(super) struct Item {
    pub(super) x: Range<i32>,
    pub(super) marks: [Mark; 2],
    /// The wordings of its caption, the fullest first.
    pub(super) forms: Vec<Typeset>,
    pub(super) members: Option<Typeset>,
    pub(super) is_named: bool,
    pub(super) is_hollow: bool,
}

pub(super) struct Caption {
    /// The index of its bar.
    pub(super) item: usize,
    pub(super) text: Typeset,
    pub(super) x: Range<i32>,
    pub(super) anchor: Anchor,
    /// 0 is level with the bar, and the others are the lines under it.
    pub(super) level: usize,
    /// The x of a line from the bar down to it.
    pub(super) leader: Option<i32>,
}

pub(super) struct Lane<'a> {
    /// From left to right.
    pub(super) items: &'a [Item],
    pub(super) plot: Range<i32>,
    /// Under a bar, the space below the row's name is free too. It is empty if no line may be added.
    pub(super) beneath: Range<i32>,
    /// The x of each.
    pub(super) markers: &'a [i32],
    pub(super) medium: &'a Medium,
}

impl Lane<'_> {
    pub(super) fn captions(&self) -> Vec<Caption> {
        if let [item @ Item { members: None, .. }] = self.items {
            let place = |text| self.inside(0, text).or_else(|| self.beside(0, text, &[]));
            let beneath = || item.forms.iter().find_map(|text| self.under(0, text, 1, &[]));
            return item.forms.iter().find_map(place).or_else(beneath).into_iter().collect();
        }
        // All bars take the same wording: the fullest that fits in each, or else the briefest.
        let all_inside = |form| {
            (0..self.items.len())
                .all(|index| self.inside(index, self.items[index].form(form)).is_some())
        };
        let form = (0..3).find(|&form| all_inside(form)).unwrap_or(usize::MAX);
        self.in_rows(form).unwrap_or_else(|| self.where_there_is_room(form))
    }

    /// Every caption in its bar or right under it, with the members under that.
    fn in_rows(&self, form: usize) -> Option<Vec<Caption>> {
        let mut captions = Vec::new();
        for (index, item) in self.items.iter().enumerate() {
            let inside = self.inside(index, item.form(form));
            let outside = [inside.is_none().then(|| item.form(form)), item.members.as_ref()];
            captions.extend(inside);
            for (text, level) in outside.into_iter().flatten().zip(1..) {
                let caption = self.under(index, text, level, &captions)?;
                self.is_plainly_under(&caption).then_some(())?;
                captions.push(Caption { leader: None, ..caption });
            }
        }
        Some(captions)
    }

    /// Captions in the bars that hold them. Of the others, the names and the members come first.
    fn where_there_is_room(&self, form: usize) -> Vec<Caption> {
        let mut inside = Vec::new();
        let mut outside = Vec::new();
        for (index, item) in self.items.iter().enumerate() {
            let caption = self.inside(index, item.form(form));
            let members = item.members.as_ref().filter(|_| !item.is_hollow);
            outside.extend(
                members
                    .or((caption.is_none() && !item.is_hollow).then(|| item.form(form)))
                    .map(|text| (index, text)),
            );
            inside.extend(caption);
        }
        outside.sort_by_key(|&(index, _)| -(self.items[index].x.len() as i32));

        let mut placed = Vec::new();
        for &(index, text) in &outside {
            let item = &self.items[index];
            let beside = || self.beside(index, text, &placed).filter(|_| item.members.is_none());
            let under = |level| self.under(index, text, level, &placed);
            let squeezed = || self.squeezed(index, text).filter(|_| item.is_named);
            placed.extend(beside().or_else(|| (1..=2).find_map(under)).or_else(squeezed));
        }
        // A sprinkling or a thicket of captions reads worse than none, but any name is worth having.
        if 2 * placed.len() <= outside.len()
            || placed.iter().filter(|it| it.leader.is_some()).count() > 5
        {
            placed.retain(|caption| self.items[caption.item].is_named);
        }
        inside.into_iter().chain(placed).collect()
    }

    fn room_inside(&self, index: usize) -> Range<i32> {
        let Item { x, marks, .. } = &self.items[index];
        let [left, right] = marks.map(|mark| self.medium.inset[usize::from(mark != Mark::Edge)]);
        x.start + left..x.end - right
    }

    /// In the middle of its bar, or of the part that no marker crosses.
    fn inside(&self, index: usize, text: &Typeset) -> Option<Caption> {
        let (room, near) = (self.room_inside(index), self.medium.near);
        let place = |room: Range<i32>| {
            (text.width <= room.end - room.start).then(|| centred(text.width, middle(&room), &room))
        };
        let x = place(room.clone())?;
        let marker = self.markers.iter().find(|&&it| collide(&x, &(it..it + 1), near));
        let aside = marker
            .and_then(|it| place(it + 1 + near..room.end).or_else(|| place(room.start..it - near)));
        Some(Caption::new(
            index,
            text,
            aside.filter(|it| collide(it, &room, 0)).unwrap_or(x),
            Anchor::Middle,
            0,
        ))
    }

    /// A name shortened to fit its bar, if enough of it is left to be known.
    fn squeezed(&self, index: usize, text: &Typeset) -> Option<Caption> {
        let room = self.room_inside(index);
        let short = self.medium.set(&text.text, Font::Notation, room.end - room.start);
        self.inside(index, &short).filter(|_| short.text.chars().count() > 4)
    }

    /// To the right or the left, and much nearer to its own bar than to anything else.
    fn beside(&self, index: usize, text: &Typeset, placed: &[Caption]) -> Option<Caption> {
        let (ink, medium) = (self.items[index].ink(self.medium), self.medium);
        let others =
            self.items.iter().enumerate().filter(|it| it.0 != index).map(|it| it.1.ink(medium));
        let taken = Vec::from_iter(
            others.chain(placed.iter().filter(|it| it.level == 0).map(|it| it.x.clone())),
        );
        let sides = [
            (ink.end + medium.near, Anchor::Start),
            (ink.start - medium.near - text.width, Anchor::End),
        ];
        let captions = sides
            .map(|(start, anchor)| Caption::new(index, text, start..start + text.width, anchor, 0));
        captions.into_iter().find(|Caption { x, .. }| {
            self.plot.start <= x.start
                && x.end <= self.plot.end
                && !taken.iter().any(|it| collide(it, x, medium.space * 3 / 2))
        })
    }

    /// Centred on its bar. On the first line it must plainly be that bar's. Further down a leader
    /// says so, and crosses nothing.
    fn under(
        &self,
        index: usize,
        text: &Typeset,
        level: usize,
        placed: &[Caption],
    ) -> Option<Caption> {
        let centre = middle(&self.items[index].x).min(self.plot.end - 1);
        let mut caption = Caption::new(
            index,
            text,
            centred(text.width, centre, &self.beneath),
            Anchor::Middle,
            level,
        );
        caption.leader = (level > 1).then_some(centre);
        if level == 1 && !self.is_plainly_under(&caption) {
            return None;
        }
        let crosses = |lower: &Caption, upper: &Caption| {
            lower.leader.is_some_and(|x| collide(&(x..x + 1), &upper.x, self.medium.near / 2))
        };
        let is_clear =
            placed.iter().filter(|it| it.level > 0).all(|other| match other.level.cmp(&level) {
                Ordering::Equal => !collide(&other.x, &caption.x, self.medium.near),
                _ if other.item == index => true,
                Ordering::Less => !crosses(&caption, other),
                Ordering::Greater => !crosses(other, &caption),
            });
        (is_clear && caption.x.end <= self.beneath.end).then_some(caption)
    }

    /// Whether the middle of no other bar is over a caption, but for hollow ones.
    fn is_plainly_under(&self, caption: &Caption) -> bool {
        let mut others = self.items.iter().enumerate().filter(|it| it.0 != caption.item);
        !others.any(|(_, item)| !item.is_hollow && caption.x.contains(&middle(&item.x)))
    }
}

impl Caption {
    fn new(item: usize, text: &Typeset, x: Range<i32>, anchor: Anchor, level: usize) -> Self {
        Self { item, text: text.clone(), x, anchor, level, leader: None }
    }
}

impl Item {
    fn form(&self, form: usize) -> &Typeset {
        &self.forms[form.min(self.forms.len() - 1)]
    }

    /// The bar with its dots.
    fn ink(&self, medium: &Medium) -> Range<i32> {
        let [left, right] = [0, 1].map(|side| match self.marks[side] {
            Mark::Closed | Mark::Open => medium.dot[side],
            Mark::Edge | Mark::Unbounded => 0,
        });
        self.x.start - left..self.x.end + right
    }
}
