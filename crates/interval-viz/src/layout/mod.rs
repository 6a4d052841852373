//! Where everything goes: plain rectangles in whole pixels or terminal cells.
//!
//! [`lay_out`] fills a `Page` from top to bottom. This is the way of one figure through it:
//!
//! ```text
//! Rooms                                      frame     the heading
//!
//!                    now                     overlays  the labels of windows and markers
//! Hall   ┣━ Talk ━━┫  ║                      row       three lanes, since Lab overlaps Talk,
//!             ┣━━━━━━━║━━ Lab ━━━━━━━━━━┫              and a bar is below those that contain it
//!                     ║     ┣┫ Panel         names     a name too long for its bar is beside it
//!       ─┬────┬─────┬────┬────┬────┬─────┬   axis      the ticks that fit
//!       9.0  9.5  10.0 10.5 11.0 11.5 12.0
//! ```
//!
//! First `scale` gives each position of the scene its x, `fills` gives each bar its colour, and `legend`
//! decides which names a colour can stand for. Then `row` takes the rows in turn. One that `limits`
//! found too long is a `strip`. The bars of any other are packed into *lanes*, each one bar high, and
//! `names` and `captions` say where their labels go.
//!
//! Every *name* is given a place, at its bar or in the legend, and the figure grows as far as that
//! takes. A *caption*, which is the notation or the members of a bar without a name, is written only
//! where there is room. The upright lines of `guides` come after the rows and the axis, since they
//! must stop short of those texts.
//!
//! The same code lays out SVG and text. The [`Medium`] holds the sizes in which they differ, and says
//! whether there are pixels and colours, for the few rules that need them.

mod axis;
mod bar;
mod captions;
mod fills;
mod frame;
mod gaps;
mod geometry;
mod guides;
mod lane;
mod legend;
pub(crate) mod limits;
pub(crate) mod medium;
mod names;
mod overlays;
mod page;
mod row;
mod scale;
mod shapes;
mod strip;
#[cfg(test)]
mod tests;

use self::{fills::Fills, legend::Legend, page::Page, row::RowNames, scale::AxisScale};
pub(crate) use self::{
    geometry::{Area, encloses},
    medium::Medium,
    shapes::{
        Anchor, AxisShape, BarShape, Fill, HiddenGap, Layout, Leader, RowRule, StripColumn,
        StripShape, Swatch, Text, Turn, Upright, WindowShape,
    },
};
use crate::{options::ChosenColor, scene::Scene, words::Words};

pub(crate) fn lay_out(
    scene: &Scene,
    words: &Words<'_>,
    colors: &[ChosenColor],
    medium: &Medium,
) -> Layout {
    let row_names = RowNames::new(scene, words, medium);
    let plot_start =
        medium.side_margin + row_names.width() + medium.space + strip::gutter(scene, medium);
    let scale = &AxisScale::new(scene, plot_start..medium.width - medium.side_margin, medium);
    let fills = &Fills::new(scene, words, colors, scale);
    let legend = &Legend::new(fills, scene, medium);
    let layout = Layout {
        width: medium.width,
        title: words.whole_heading(),
        description: words.description(),
        checksums: words.data().checksums(),
        ..Layout::default()
    };
    let mut page = Page { scene, words, medium, scale, fills, legend, layout };

    page.advance(medium.heights.margin);
    page.headings();
    page.begin_windows();
    let markers = page.marker_labels();
    let top_of_rows = page.layout.height;
    page.inputs(row_names);
    let axis = page.axis();
    page.finish_windows(&axis);
    page.result(row_names);
    page.guides(top_of_rows, &axis);
    page.marker_lines(&markers, &axis);
    page.list_legend();
    page.notes();
    page.advance(medium.heights.margin);
    page.layout
}
