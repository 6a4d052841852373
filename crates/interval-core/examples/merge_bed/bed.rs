//! BED is one feature a line: `chromosome start end …`, with the end excluded.

use std::{
    collections::BTreeMap,
    error::Error,
    io::{BufRead, Write},
    ops::{Bound, Range},
};

use interval_core::{Adjacent, Interval, group_with};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

pub fn merge(input: impl BufRead, mut output: impl Write, adjacent: Adjacent) -> Result<()> {
    let mut chromosomes = BTreeMap::<String, Vec<Interval<u64>>>::new();
    for (number, line) in (1..).zip(input.lines()) {
        let row = line.map_err(Into::into).and_then(|line| feature(&line));
        if let Some((name, bases)) = row.map_err(|error| format!("line {number}: {error}"))? {
            chromosomes.entry(name).or_default().push(bases);
        }
    }
    for (name, features) in chromosomes {
        for group in group_with(features, adjacent) {
            let Range { start, end } = group.try_into()?;
            writeln!(output, "{name}\t{start}\t{end}")?;
        }
    }
    Ok(output.flush()?)
}

/// Reads one line, which is `None` if it is blank, a comment or a header.
fn feature(line: &str) -> Result<Option<(String, Interval<u64>)>> {
    let fields: Vec<_> = line.trim_start_matches('\u{feff}').split_whitespace().take(3).collect();
    let position = |text: &str| text.parse().map_err(|_| format!("`{text}` is not a position"));
    match fields[..] {
        _ if line.trim_end().contains('\r') => Err("expected lines that end in LF or CRLF".into()),
        [] | ["track" | "browser", ..] => Ok(None),
        [first, ..] if first.starts_with('#') => Ok(None),
        [name, start, end] => {
            let (start, end) = (Bound::Included(position(start)?), Bound::Excluded(position(end)?));
            match Interval::try_new(start, end)? {
                bases if bases.is_empty() => Err("the feature covers no base".into()),
                bases => Ok(Some((name.into(), bases))),
            }
        }
        _ => Err("expected a chromosome, a start and an end".into()),
    }
}
