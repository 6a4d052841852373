//! Writing the values of a figure, in its ticks and captions.

use interval_core::__private::write_end;

use super::{Bar, Mark, Scene, Value, axis::Axis, number::Decimal};
use crate::{options::Numbers, typography};

pub(crate) struct Format<'a> {
    pub(super) axis: &'a Axis,
    pub(super) style: Style,
    /// With more than a few bars, captions are brief from the start.
    is_busy: bool,
}

/// The [`Numbers`] that were asked for, if all the values allow them.
#[derive(Clone, Copy)]
pub(super) enum Style {
    Plain,
    Hex,
    /// With the lowest end.
    Offset(Decimal),
}

/// The notation of a bar, in parts, so that a long end can be shortened alone.
pub(crate) struct Caption {
    brackets: [char; 2],
    /// A single value may be written just once.
    ends: Vec<String>,
}

impl<'a> Format<'a> {
    pub(crate) fn new(scene: &'a Scene, numbers: Numbers) -> Self {
        let axis = &scene.axis;
        let lowest = axis.ends.first().map(|(_, value)| value).or(axis.stops.first());
        let style = match numbers {
            Numbers::Plain => None,
            Numbers::Hex => Some(Style::Hex),
            Numbers::Offset => lowest.and_then(|it| it.number()?.exact).map(Style::Offset),
        };
        let ends = scene.bars().flat_map(|bar| &bar.ends).filter_map(|end| end.value.as_ref());
        let mut values = ends.chain(&axis.stops);
        let style =
            style.filter(|it| axis.is_to_scale && values.all(|end| it.apply(end).is_some()));
        Self { axis, style: style.unwrap_or(Style::Plain), is_busy: scene.bars().count() > 4 }
    }

    /// A value that is not drawn as a time.
    pub(super) fn value(&self, value: &Value) -> String {
        // A float such as 1e300 prints as a long run of zeros.
        let with_exponent = || {
            let number = value.number().filter(|it| it.is_float && !self.axis.is_discrete)?;
            Some(format!("{:e}", number.float)).filter(|it| it.len() + 8 < value.text.len())
        };
        self.style.apply(value).or_else(with_exponent).unwrap_or_else(|| value.text.clone())
    }

    /// The ways to write a bar's notation, the fullest first.
    pub(crate) fn captions(&self, bar: &Bar) -> Vec<Caption> {
        /// A single value that is longer than this may be written as `[5]`, in place of `[5, 5]`.
        const SHORT_VALUE: usize = 6;

        let quoted = |value: &Value| {
            let mut text = String::new();
            // Writing to a string cannot fail.
            _ = write_end(&mut text, &self.value(value), false);
            text
        };
        let mut ends = bar.ends.clone();
        if let Some(after) = bar.value_after.as_ref().filter(|_| self.axis.is_half_open) {
            (ends[1].value, ends[1].mark) = (Some(after.clone()), Mark::Open);
        }
        let wordings = match &self.axis.clock {
            Some(clock) => clock.wordings(&ends, self.is_busy),
            None => vec![ends.each_ref().map(|end| end.value.as_ref().map(quoted))],
        };
        let brackets = [0, 1].map(|side| match ends[side].mark {
            Mark::Edge | Mark::Closed => ['[', ']'][side],
            Mark::Open | Mark::Unbounded => ['(', ')'][side],
        });
        let caption = |[lower, upper]: [Option<String>; 2]| Caption {
            brackets,
            ends: vec![lower.unwrap_or("-∞".to_owned()), upper.unwrap_or("+∞".to_owned())],
        };
        let mut captions = Vec::from_iter(wordings.into_iter().map(caption));
        if let Some([lower, upper]) = captions.last().map(|briefest| &briefest.ends[..])
            && bar.is_point
            && brackets == ['[', ']']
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
            (Style::Offset(origin), _) => Some(format!("counted from {origin}")),
            (_, clock) => {
                Some(format!("times in {}", typography::name(clock.as_ref()?.zone.as_ref()?)))
            }
        }
    }
}

impl Style {
    /// `None` if the value stays as it prints.
    fn apply(self, value: &Value) -> Option<String> {
        let exact = value.number()?.exact?;
        match self {
            Self::Plain => None,
            Self::Hex => exact.to_hex(),
            Self::Offset(origin) => exact.minus(origin).map(|it| it.to_string()),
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
        let [open, close] = self.brackets;
        let ends = Vec::from_iter(self.ends.iter().map(|end| prepare(end)));
        format!("{open}{}{close}", ends.join(", "))
    }
}
