//! Deciding where the plot begins, and how wide it is.

use super::{Medium, scale::Scale};
use crate::{
    captions::Captions,
    scene::{Mark, Scene, Track},
    typography::Font,
};

/// A plot right of every name, with room for every stop and every caption.
pub(super) fn scale(scene: &Scene, words: &Captions, medium: &Medium) -> Scale {
    let names = words.names.iter().chain([&words.result_name]);
    let names = names.map(|it| medium.set(it, Font::Name, medium.longest_name).width);
    let start = medium.margin[0] + names.max().unwrap_or(0) + medium.space;

    let [left, right] = [0, 1].map(|side| {
        let mut bars = scene.tracks().flat_map(Track::bars);
        medium.overhang[usize::from(bars.any(|bar| bar.ends[side].1 == Mark::Unbounded))]
    });
    let (stretches, discrete) = (&scene.axis.stretches, scene.axis.discrete);
    let apart = medium.apart[usize::from(discrete)];
    let for_captions = |track: &Track| {
        let widths = track.bars().iter().map(|it| medium.set_notation(&it.caption, discrete).width);
        let (widest, total) =
            widths.fold((0, 0), |(widest, total), it| (it.max(widest), total + it));
        widest.max(medium.crowded_plot.min(total * 2 / 3))
    };
    let width = (scene.tracks().map(for_captions))
        .chain([medium.narrowest_plot, medium.usual_width - medium.margin[0] - start])
        .fold(left + stretches.len() as i32 * apart * 3 / 2 + right, i32::max);
    Scale::new(stretches, start..start + width, start + left..start + width - right, apart)
}
