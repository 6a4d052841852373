//! The results as BED: a name, a start and a half-open end.

use std::io::Write;

use super::Sink;
use crate::{
    args::Kind,
    error::{Failure, quoted, refused},
    operation::Outcome,
    progress::Progress,
    table::{List, is_bed_heading},
    value::{Length, Value},
};

pub fn write<T: Value>(
    outcome: Outcome<T>,
    kind: Kind,
    sink: Sink<'_>,
    progress: &mut Progress,
) -> Result<(), Failure> {
    let zero = "0".parse::<T>().ok().filter(|_| kind == Kind::Int);
    let zero = zero.ok_or_else(|| {
        let advice = if kind == Kind::Float { ", or `--domain int` if they are whole" } else { "" };
        refused(format_args!(
            "BED holds integers, but each end is {kind}: use `--format csv`{advice}"
        ))
    })?;
    if !outcome.table.has_names {
        return Err(refused(
            "each line of BED begins with a name: say which column has it with `--row`",
        ));
    }
    let results = outcome.results(false)?;
    results.iter().try_for_each(|it| check(&it.list, &zero))?;
    sink.write(progress, |out| {
        for List { name, intervals, milestones, .. } in results.iter().map(|it| &it.list) {
            for (index, interval) in intervals.iter().enumerate() {
                let (Some(start), Some(last)) = (interval.lower(), interval.upper()) else {
                    continue;
                };
                // A feature of no length, such as an insertion, stays one.
                let is_milestone = milestones.binary_search(&index).is_ok();
                let end = zero.length_to(last).plus(Length::count((!is_milestone).into()));
                writeln!(out, "{name}\t{start}\t{end}")?;
            }
        }
        Ok(())
    })
}

fn check<T: Value>(List { name, intervals, .. }: &List<T>, zero: &T) -> Result<(), Failure> {
    let is_heading = name.starts_with('#') || is_bed_heading(name);
    let mut written = intervals.iter().filter(|it| !it.is_empty());
    let fault = if written.clone().next().is_none() {
        return Ok(());
    } else if name.contains(['\t', '\n', '\r']) {
        "has a tab or a line break in its name".to_owned()
    } else if name.is_empty() || is_heading {
        "has a name that a reader would skip".to_owned()
    } else if let Some(endless) =
        written.clone().find(|it| it.lower().is_none() || it.upper().is_none())
    {
        format!("has {endless}, which has no end (`complement` takes a window, with `--within`)")
    } else if let Some(negative) = written.find(|it| it.lower() < Some(zero)) {
        format!("has {negative}, which is below 0")
    } else {
        return Ok(());
    };
    Err(refused(format_args!(
        "the row {} {fault}, so BED cannot hold it: use `--format csv`",
        quoted(name)
    )))
}
