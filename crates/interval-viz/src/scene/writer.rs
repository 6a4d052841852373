//! Writing the values of a figure, in its ticks and captions.

use interval_core::__private::write_end;

use super::{
    axis::Axis,
    number::Decimal,
    track::{Bar, Mark},
    value::EndValue,
};
use crate::{options::Numbers, sides::Sides, typography};

pub(crate) struct ValueWriter<'a> {
    pub(super) axis: &'a Axis,
    pub(super) style: NumberStyle,
    /// With more than a few bars, captions are brief from the start.
    is_busy: bool,
}

/// The [`Numbers`] that were asked for, if all the values allow them.
#[derive(Clone, Copy)]
pub(super) enum NumberStyle {
    Plain,
    Hex,
    /// With the lowest end.
    Offset(Decimal),
}

/// The notation of a bar, in parts, so that a long end can be shortened alone.
pub(crate) struct Caption {
    brackets: Sides<char>,
    /// A single value may be written just once.
    ends: Vec<String>,
}

impl<'a> ValueWriter<'a> {
    /// `bars` are all those of the figure.
    pub(crate) fn new(axis: &'a Axis, bars: &[&Bar], numbers: Numbers) -> Self {
        let lowest = axis.ends.first().map(|end| &end.value).or(axis.stops.first());
        let style = match numbers {
            Numbers::Plain => None,
            Numbers::Hex => Some(NumberStyle::Hex),
            Numbers::Offset => {
                lowest.and_then(|value| value.number()?.exact).map(NumberStyle::Offset)
            }
        };
        let ends =
            bars.iter().flat_map(|bar| bar.ends.as_ref()).filter_map(|end| end.value.as_ref());
        let mut values = ends.chain(&axis.stops);
        let style =
            style.filter(|style| axis.is_to_scale && values.all(|end| style.apply(end).is_some()));
        Self { axis, style: style.unwrap_or(NumberStyle::Plain), is_busy: bars.len() > 4 }
    }

    /// A value that is not drawn as a time.
    pub(super) fn value(&self, value: &EndValue) -> String {
        // A float such as 1e300 prints as a long run of zeros.
        let with_exponent = || {
            let number =
                value.number().filter(|number| number.is_float && !self.axis.is_discrete)?;
            Some(format!("{:e}", number.float)).filter(|short| short.len() + 8 < value.text.len())
        };
        self.style.apply(value).or_else(with_exponent).unwrap_or_else(|| value.text.clone())
    }

    /// The ways to write a bar's notation, the fullest first.
    pub(crate) fn captions(&self, bar: &Bar) -> Vec<Caption> {
        /// A single value that is longer than this may be written as `[5]`, in place of `[5, 5]`.
        const SHORT_VALUE: usize = 6;

        let quoted = |value: &EndValue| {
            let mut text = String::new();
            // Writing to a string cannot fail.
            _ = write_end(&mut text, &self.value(value), false);
            text
        };
        let mut ends = bar.ends.clone();
        if let Some(after) = bar.value_after.as_ref().filter(|_| self.axis.is_half_open) {
            (ends.right.value, ends.right.mark) = (Some(after.clone()), Mark::Open);
        }
        let wordings = match &self.axis.clock {
            Some(clock) => clock.wordings(&ends, self.is_busy),
            None => vec![ends.as_ref().map(|end| end.value.as_ref().map(quoted))],
        };
        let is_closed = ends.as_ref().map(|end| matches!(end.mark, Mark::Edge | Mark::Closed));
        let brackets = Sides {
            left: if is_closed.left { '[' } else { '(' },
            right: if is_closed.right { ']' } else { ')' },
        };
        let caption = |Sides { left, right }: Sides<Option<String>>| Caption {
            brackets,
            ends: vec![left.unwrap_or("-∞".to_owned()), right.unwrap_or("+∞".to_owned())],
        };
        let mut captions = Vec::from_iter(wordings.into_iter().map(caption));
        if let Some([lower, upper]) = captions.last().map(|briefest| &briefest.ends[..])
            && bar.is_point
            && is_closed == Sides::both(true)
            && lower == upper
            && lower.len() > SHORT_VALUE
        {
            captions.push(Caption { brackets, ends: vec![lower.clone()] });
        }
        captions
    }

    /// What a reader must know to read the ticks: their time zone, or what they count from.
    pub(crate) fn footnote(&self) -> Option<String> {
        match (self.style, &self.axis.clock) {
            (NumberStyle::Offset(origin), _) => Some(format!("counted from {origin}")),
            (_, clock) => {
                Some(format!("times in {}", typography::name(clock.as_ref()?.zone.as_ref()?)))
            }
        }
    }
}

impl NumberStyle {
    /// `None` if the value stays as it prints.
    fn apply(self, value: &EndValue) -> Option<String> {
        let exact = value.number()?.exact?;
        match self {
            Self::Plain => None,
            Self::Hex => exact.to_hex(),
            Self::Offset(origin) => exact.minus(origin).map(|number| number.to_string()),
        }
    }
}

impl Caption {
    /// The text, ready to be shown.
    pub(crate) fn whole(&self) -> String {
        self.with(typography::prepared)
    }

    /// The text, with each end passed through `prepare`.
    pub(crate) fn with(&self, prepare: impl Fn(&str) -> String) -> String {
        let Sides { left: open, right: close } = self.brackets;
        let ends = Vec::from_iter(self.ends.iter().map(|end| prepare(end)));
        format!("{open}{}{close}", ends.join(", "))
    }
}
