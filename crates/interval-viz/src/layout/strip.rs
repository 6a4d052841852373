//! Summing many intervals into columns.

use std::ops::Range;

use super::{Anchor, Area, Hue, StripShape, page::Page};
use crate::{
    scene::{Height, Strip},
    typography::Font,
};

impl Page<'_> {
    /// Returns the y of the strip, which is under the line that says what it sums up.
    pub(super) fn strip(&mut self, strip: &Strip, input: Option<usize>) -> Range<i32> {
        let (medium, plot) = (self.medium, self.scale.plot.clone());
        let mut columns = self.columns(strip);
        let peak = strip.runs.iter().map(|run| run.depth).max().unwrap_or(0);
        let is_framed = strip.height == Height::Cover;
        let in_roots = !is_framed && is_spiky(&columns, peak);
        for (_, value) in &mut columns {
            let share = (*value / peak.max(1) as f64).min(1.0);
            *value = if in_roots { share.sqrt() } else { share };
        }

        let tooltip = self.words.summary(strip, input.is_none(), peak, in_roots);
        self.paragraph(
            &format!("summary of {tooltip}"),
            Font::Note,
            medium.heights.note,
            &plot,
            Anchor::Start,
        );
        let y = self.advance(if peak > 1 || is_framed {
            medium.heights.strip
        } else {
            medium.heights.bar
        });
        let fill = match (input, &self.scene.result) {
            (None, _) => Hue::Amber.into(),
            (Some(_), Some(_)) => Hue::Blue.into(),
            (Some(index), None) => self.legend.fill_of_row(index),
        };
        let area = Area { x: plot, y: y.clone() };
        self.layout.strips.push(StripShape {
            area,
            fill,
            columns,
            is_framed,
            unbounded: strip.unbounded(),
            tooltip,
        });
        self.advance(medium.heights.between_bars);
        y
    }

    /// The stretches of x across the plot, each with the strip's depth or cover there.
    fn columns(&self, strip: &Strip) -> Vec<(Range<i32>, f64)> {
        let (plot, width) = (&self.scale.plot, self.medium.column);
        let mut columns: Vec<_> = plot
            .clone()
            .step_by(width as usize)
            .map(|x| (x..plot.end.min(x + width), 0.0))
            .collect();
        let last = columns.len() - 1;
        for run in &strip.runs {
            let [from, to] = run.positions.map(|it| self.scale.exact_x(it));
            let column = |x: f64| (x - f64::from(plot.start)) / f64::from(width);
            // A piece that ends where a column begins is not in it, but every piece is in some column.
            let first = (column(from) as usize).min(last);
            let end = (column(to).ceil() as usize).clamp(first + 1, last + 1);
            for (x, value) in &mut columns[first..end] {
                let overlap = (to.min(x.end.into()) - from.max(x.start.into())) / x.len() as f64;
                *value = match strip.height {
                    Height::Depth => (run.depth as f64).max(*value),
                    Height::Cover => *value + (run.share * overlap).max(f64::MIN_POSITIVE),
                };
            }
        }
        columns
    }
}

/// Whether a few tall columns would flatten most others, so that square roots draw them better.
fn is_spiky(columns: &[(Range<i32>, f64)], peak: usize) -> bool {
    let mut values: Vec<_> =
        columns.iter().map(|it| it.1 as usize).filter(|&value| value > 0).collect();
    values.sort_unstable();
    values.get(values.len() / 2).is_some_and(|&median| peak / 10 >= median)
}
