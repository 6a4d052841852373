//! The values in `--within`, `--marker` and `--gap`, which are of the same kind as the ends.

use std::borrow::Cow;

use anyhow::Result;
use jiff::civil::Date;

use super::{
    inference::Inference,
    notation::{self, in_decimal},
    table::{amount_by_pattern, end_by_pattern},
    zone,
};
use crate::{
    args::{Args, Named},
    dataset::OptionValues,
    messages::{Origin, quoted},
    value::{Endpoint, kind::ValueKind},
};

const WITHIN: Origin = Origin::Option("--within");
const MARKER: Origin = Origin::Option("--marker");

pub fn survey(args: &Args, inference: &mut Inference) -> Result<()> {
    for_each_end(args, |origin, end| inference.see_option(origin, end))?;
    gap(args).iter().for_each(|gap| inference.see_gap(gap));
    Ok(())
}

pub fn have_addresses(args: &Args) -> bool {
    let mut found = false;
    _ = for_each_end(args, |_, end| {
        found |= ValueKind::of(end) == Some(ValueKind::Ipv4);
        Ok(())
    });
    found
}

pub fn read<T: Endpoint>(args: &Args) -> Result<OptionValues<T>> {
    let zone = args.zone.as_ref();
    let window = window(args).map(|text| notation::interval(WITHIN, &text, zone));
    let gap = gap(args)
        .map(|text| T::amount(&text).map_err(|cause| Origin::Option("--gap").fault(cause)));
    let marker = |marker: &Named<String>| {
        let text = respelt(&marker.value, args);
        let value = zone::value(&text, zone).map_err(|bad| MARKER.fault(bad.cause))?;
        let no_value =
            || MARKER.fault(format_args!("{} is no value to draw a line at", quoted(&text)));
        Ok(Named { name: marker.name.clone(), value: value.ok_or_else(no_value)? })
    };
    Ok(OptionValues {
        window: window.transpose()?,
        gap: gap.transpose()?,
        markers: args.figure.marker.iter().map(marker).collect::<Result<_>>()?,
    })
}

fn for_each_end(args: &Args, mut visit: impl FnMut(Origin, &str) -> Result<()>) -> Result<()> {
    notation::ends(&window(args).unwrap_or_default()).try_for_each(|end| visit(WITHIN, end))?;
    args.figure.marker.iter().try_for_each(|marker| visit(MARKER, &respelt(&marker.value, args)))
}

fn window(args: &Args) -> Option<String> {
    let text = args.within.as_ref()?.trim_start();
    let text = notation::replace_ends(text, |end| end_by_pattern(end, args));
    let is_one_day = text.trim_end().parse::<Date>().is_ok()
        && ValueKind::of(text.trim_end()) == Some(ValueKind::Date);
    Some(if is_one_day { format!("[{text}]") } else { in_decimal(&text).into_owned() })
}

fn gap(args: &Args) -> Option<Cow<'_, str>> {
    let text = args.gap.as_ref()?.trim();
    Some(amount_by_pattern(text, args).map_or_else(|| in_decimal(text), Cow::from))
}

/// A value that fits `--date-format` is read by it, as the table's ends are.
fn respelt<'t>(value: &'t str, args: &Args) -> Cow<'t, str> {
    end_by_pattern(value, args).map_or_else(|| in_decimal(value), Cow::from)
}
