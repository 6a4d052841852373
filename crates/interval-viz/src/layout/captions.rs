//! Captions for bars without names. What finds no room is left to the axis and the tooltips.

use std::{cmp::Reverse, ops::Range, ptr};

use super::{
    bar::{BarBox, Level, Placed},
    geometry::{centred, collide, holds, length, middle},
    lane::Lane,
    medium::{Label, Medium},
    shapes::{Anchor, Leader},
};
use crate::{scene::Caption, typography::Font, words::Words};

/// With more leaders than this in a lane, the eye no longer follows any one of them.
const MOST_LEADERS: usize = 5;

/// A caption begins on one of this many lines under its bar. That leaves room below the two-line
/// caption of a *clash*, which is a piece of a split where the most inputs overlap.
const LINES_UNDER: i32 = 4;

/// A bar and what may be written for it.
struct Wordings<'a> {
    bar: &'a BarBox<'a>,
    /// The fullest first.
    notations: Vec<Label>,
    members: Option<Label>,
    /// How many inputs cover it, if the figure is about that.
    depth: usize,
}

impl<'a> Wordings<'a> {
    fn new(bar: &'a BarBox<'a>, words: &Words<'_>) -> Self {
        let (medium, scale) = (bar.scale.medium, bar.scale);
        // A tenth of the plot is left, so that a caption has some choice of place.
        let notation = |caption: &Caption| notation(caption, medium, length(&scale.plot) * 9 / 10);
        let members = words.members(bar.bar).and_then(|members| {
            let widths = [medium.longest_note, length(&scale.room())];
            widths.into_iter().find_map(|most| medium.wrap_words(&members, Font::Note, most))
        });
        let depth = bar.bar.member_count().filter(|_| words.subject.is_about_depth()).unwrap_or(0);
        Self {
            bar,
            notations: words.writer.captions(bar.bar).iter().map(notation).collect(),
            members,
            depth,
        }
    }

    /// The fullest notation, or else the briefest.
    fn notation(&self, in_full: bool) -> &Label {
        &self.notations[if in_full { 0 } else { self.notations.len() - 1 }]
    }

    /// That notation in the bar, if it fits there.
    fn inside(&self, in_full: bool) -> Option<Placed<'a>> {
        self.bar.inside(self.notation(in_full))
    }
}

/// If a caption is wider than `most`, each end is shortened to a third of that, and its brackets stay.
fn notation(caption: &Caption, medium: &Medium, most: i32) -> Label {
    let (font, whole) = (Font::Notation, caption.whole());
    match medium.width(&whole, font) <= most {
        true => medium.line(&whole, font),
        false => medium.line(&caption.with(|end| medium.shortened(end, font, most / 3)), font),
    }
}

impl<'a> Lane<'a> {
    /// Writes only the captions that fit in their bars. That suits a busy lane, and one with names,
    /// where a caption outside its bar could be taken for a name.
    pub(super) fn add_captions_inside(&mut self, words: &Words<'_>) {
        for bar in self.bars.iter().filter(|boxed| boxed.bar.name.is_blank()) {
            let notations = Wordings::new(bar, words).notations;
            self.labels.extend(notations.iter().find_map(|notation| bar.inside(notation)));
        }
    }

    /// Writes captions in and around the bars. A lone bar has one under it only if it `may_add_lines`.
    pub(super) fn add_captions(&mut self, words: &Words<'_>, may_add_lines: bool) {
        let all = Vec::from_iter(self.bars.iter().map(|bar| Wordings::new(bar, words)));
        if let [Wordings { bar, notations, members: None, .. }] = &all[..] {
            let level = notations
                .iter()
                .find_map(|label| bar.inside(label).or_else(|| self.beside(bar, label)));
            let on_line = |line| notations.iter().find_map(|label| self.under(bar, label, line));
            let under = || on_line(0).or_else(|| on_line(1)).filter(|_| may_add_lines);
            self.labels.extend(level.or_else(under));
            return;
        }
        // All bars take the same wording, so that they can be compared.
        let in_full = all.iter().all(|wordings| wordings.inside(true).is_some());
        if !self.caption_all(&all, in_full) {
            self.labels.clear();
            self.caption_some(all, in_full);
        }
    }

    /// Puts every notation in its bar or right under it, with the members under that. Says whether
    /// all had room.
    fn caption_all(&mut self, all: &[Wordings<'a>], in_full: bool) -> bool {
        for wordings @ Wordings { bar, members, .. } in all {
            let inside = wordings.inside(in_full);
            let outside = [inside.is_none().then(|| wordings.notation(in_full)), members.as_ref()];
            self.labels.extend(inside);
            for (label, line) in outside.into_iter().flatten().zip(0..) {
                let placed = centred_under(bar, label, line);
                if !self.is_plainly_under(bar, &placed) || !self.is_free(bar, &placed) {
                    return false;
                }
                self.labels.push(placed);
            }
        }
        true
    }

    /// Puts notations in the bars that hold them, and then gives one caption each to as many bars as
    /// have room around them.
    fn caption_some(&mut self, mut all: Vec<Wordings<'a>>, in_full: bool) {
        self.labels.extend(all.iter().filter_map(|wordings| wordings.inside(in_full)));
        all.retain(|wordings| {
            let has_more_to_say = wordings.members.is_some() || wordings.inside(in_full).is_none();
            has_more_to_say && !wordings.bar.bar.is_hollow()
        });
        // A clash is what a reader looks for, so the deepest pieces choose first, and then the widest.
        all.sort_by_key(|wordings| Reverse((wordings.depth, length(&wordings.bar.x))));
        let depth_of_clash = all.first().map_or(0, |deepest| deepest.depth).max(2);

        let first_outside = self.labels.len();
        let mut end_of_clashes = first_outside;
        for wordings @ Wordings { bar, members, depth, .. } in &all {
            let (notation, is_clash) = (wordings.notation(in_full), *depth == depth_of_clash);
            let mut label = members.as_ref().unwrap_or(notation).clone();
            // Of a clash, a reader also wants to know when it is.
            if is_clash && members.is_some() && bar.inside(notation).is_none() {
                label.lines.splice(..0, notation.lines.clone());
                label.width = label.width.max(notation.width);
            }
            let beside = self.beside(bar, &label).filter(|_| members.is_none());
            let placed =
                beside.or_else(|| (0..LINES_UNDER).find_map(|line| self.under(bar, &label, line)));
            self.labels.extend(placed);
            if is_clash {
                end_of_clashes = self.labels.len();
            }
        }
        // If only half of the bars have a caption, a reader takes those for special. Then, or if the
        // leaders are too many, only the clashes keep theirs.
        let outside = &self.labels[first_outside..];
        let leaders = outside.iter().filter(|placed| placed.leader.is_some()).count();
        if 2 * outside.len() <= all.len() || leaders > MOST_LEADERS {
            self.labels.truncate(end_of_clashes);
        }
    }

    /// Centred on its bar. On the first line it must plainly be that bar's. Further down a leader says so.
    fn under(&self, bar: &BarBox<'a>, label: &Label, line: i32) -> Option<Placed<'a>> {
        let (mut placed, height) = (centred_under(bar, label, line), bar.scale.medium.heights.note);
        // It reaches a fifth into the line, which is blank above its letters.
        placed.leader = (line > 0).then(|| Leader {
            x: bar.centre(),
            y: 0..line * height + height / 5,
            turn: None,
        });
        ((line > 0 || self.is_plainly_under(bar, &placed)) && self.is_free(bar, &placed))
            .then_some(placed)
    }

    /// Whether a caption crosses no break, and could not be taken for another bar's. It may reach
    /// under a neighbour only if it is centred on its own bar, and never to that one's middle.
    fn is_plainly_under(&self, bar: &BarBox<'_>, placed: &Placed<'_>) -> bool {
        let is_centred = (middle(&placed.x) - bar.centre()).abs() <= bar.scale.medium.near;
        let is_under = |other: &BarBox<'_>| match is_centred {
            true => placed.x.contains(&other.centre()),
            false => collide(&placed.x, &other.x, 0),
        };
        let mut others =
            self.bars.iter().filter(|other| !ptr::eq(other.bar, bar.bar) && !other.bar.is_hollow());
        !bar.is_across_break(&placed.x) && !others.any(|other| is_under(other))
    }

    /// Whether a caption under the lane is in the picture, and neither it nor its leader meets another.
    fn is_free(&self, bar: &BarBox<'_>, new: &Placed<'_>) -> bool {
        let medium = bar.scale.medium;
        let y = |placed: &Placed<'_>| match placed.level {
            Level::Under(top) => top..top + medium.height(&placed.label),
            Level::Above | Level::WithBar => 0..0,
        };
        let meets = |x: &Range<i32>, own: &Range<i32>, other: &Placed<'_>, space| {
            collide(x, &other.x, space) && collide(own, &y(other), 0)
        };
        // A leader may pass closer than a caption may stand, since it cannot be read as part of one.
        let leads_through = |a: &Placed<'_>, b: &Placed<'_>| {
            a.leader
                .as_ref()
                .is_some_and(|Leader { x, y, .. }| meets(&(*x..x + 1), y, b, medium.near / 2))
        };
        holds(&bar.scale.room(), &new.x)
            && !self.labels.iter().any(|old| {
                meets(&new.x, &y(new), old, medium.near)
                    || leads_through(new, old)
                    || leads_through(old, new)
            })
    }
}

/// Under a bar, the space below the row's name is free too.
fn centred_under<'a>(bar: &BarBox<'a>, label: &Label, line: i32) -> Placed<'a> {
    let start = centred(label.width, bar.centre(), &bar.scale.room()).start;
    bar.place(
        label.clone(),
        start,
        Anchor::Middle,
        Level::Under(line * bar.scale.medium.heights.note),
    )
}
