//! The results as BED: a name, a start, a half-open end, and any further parts of the name.

use std::io::Write;

use anyhow::{Result, bail};
use interval_core::Interval;

use super::sink::Sink;
use crate::{
    dataset::{ListItem, ListName},
    input::is_bed_heading,
    messages::{Messages, and_others, quoted},
    operation::{Detail, Operands, Outcome},
    value::{Endpoint, ExactLength, kind::ValueKind},
};

pub fn write<T: Endpoint>(
    outcome: &Outcome<T>,
    kind: ValueKind,
    sink: Sink<'_>,
    messages: &mut Messages,
) -> Result<()> {
    let Some(zero) = "0".parse::<T>().ok().filter(|_| kind == ValueKind::Int) else {
        let advice =
            if kind == ValueKind::Float { ", or `--domain int` if they are whole" } else { "" };
        bail!("BED holds integers, but each end is {kind}: use `--format csv`{advice}");
    };
    if outcome.shape.name_columns == 0 {
        bail!("each line of BED begins with a name: say which column has it with `--row`");
    }
    check(outcome, &zero, messages)?;
    sink.write(messages, |out| {
        for operands in &outcome.operands {
            let mut parts = operands.name().parts();
            let name = parts.next().unwrap_or("");
            let others = String::from_iter(parts.flat_map(|part| ["\t", part]));
            for result in outcome.results(operands, Detail::Intervals) {
                // A feature of no length, such as an insertion, ends where it starts.
                let past_last = u8::from(!matches!(result.item, ListItem::Milestone(_)));
                let place = result.item.into_place();
                let (Some(start), Some(last)) = (place.lower(), place.upper()) else { continue };
                if let (Some(start), Some(last)) = (start.to_plain(), last.to_plain()) {
                    // Formatting with `writeln!` would take about a seventh of the whole run.
                    let end = last.unsigned_abs() + u64::from(past_last);
                    let [mut digits, mut more_digits] = [itoa::Buffer::new(); 2];
                    for part in [
                        name,
                        "\t",
                        digits.format(start),
                        "\t",
                        more_digits.format(end),
                        &others,
                        "\n",
                    ] {
                        out.write_all(part.as_bytes())?;
                    }
                } else {
                    let end = zero.length_to(last).plus(ExactLength::count(past_last.into()));
                    writeln!(out, "{name}\t{start}\t{end}{others}")?;
                }
            }
        }
        Ok(())
    })
}

/// Refuses the lines that BED cannot hold, and warns of those that bedtools would skip.
fn check<T: Endpoint>(outcome: &Outcome<T>, zero: &T, messages: &mut Messages) -> Result<()> {
    let places = |operands| {
        let places =
            outcome.results(operands, Detail::Intervals).map(|result| result.item.into_place());
        places.filter(|place| !place.is_empty())
    };
    let may_have_bad_ends = outcome.may_give(|interval| fault_of_ends(interval, zero).is_some());
    for operands in &outcome.operands {
        let name_fault = fault_of_name(operands.name());
        if (may_have_bad_ends || name_fault.is_some())
            && let Some(fault) = places(operands).find_map(|place| {
                name_fault.map(str::to_owned).or_else(|| {
                    fault_of_ends(&place, zero).map(|fault| format!("has {place}, which {fault}"))
                })
            })
        {
            bail!(
                "the row {} {fault}, so BED cannot hold it: use `--format csv`",
                quoted(&operands.name().to_string())
            );
        }
    }
    let is_skipped = |operands: &&Operands<T>| is_header_to_bedtools(operands.name().part(0));
    let mut skipped = outcome
        .operands
        .iter()
        .filter(is_skipped)
        .filter(|operands| places(operands).next().is_some());
    if let Some(first) = skipped.next() {
        messages.warn(format_args!(
            "bedtools takes a line with the name {} for a header, and skips it{}",
            quoted(first.name().part(0)),
            and_others(skipped.count())
        ));
    }
    Ok(())
}

fn fault_of_name(name: &ListName) -> Option<&'static str> {
    let first = name.part(0);
    if name.parts().any(|part| part.contains(['\t', '\n', '\r'])) {
        Some("has a tab or a line break in its name")
    } else if first.is_empty() || first.starts_with('#') || is_bed_heading(first) {
        Some("has a name that a reader would skip")
    } else {
        None
    }
}

fn fault_of_ends<T: Endpoint>(interval: &Interval<T>, zero: &T) -> Option<&'static str> {
    match (interval.lower(), interval.upper()) {
        (Some(start), Some(_)) => (start < zero).then_some("is below 0"),
        _ => Some("has no end (`--within` cuts the result to a window)"),
    }
}

fn is_header_to_bedtools(name: &str) -> bool {
    let begins_with =
        |word: &&str| name.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    [">", "!", "track", "browser", "visibility", "chrom "].iter().any(begins_with)
        || name.eq_ignore_ascii_case("chrom")
}
