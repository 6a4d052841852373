//! BED is one feature a line: `chromosome start end …`, with the end excluded.

use std::{collections::BTreeMap, io::BufRead, ops::Bound};

use interval_core::Interval;

use crate::common::{Result, read_lines};

/// The bases of a feature, and its whole line.
pub type Feature = (Interval<u64>, String);

/// The features of each chromosome, in the order of the file.
pub fn read(input: impl BufRead) -> Result<BTreeMap<String, Vec<Feature>>> {
    let mut chromosomes = BTreeMap::<_, Vec<_>>::new();
    for (name, feature) in read_lines(input, feature)? {
        chromosomes.entry(name).or_default().push(feature);
    }
    Ok(chromosomes)
}

/// Reads one line, which is `None` if it is blank, a comment or a header.
fn feature(line: &str) -> Result<Option<(String, Feature)>> {
    let fields: Vec<_> = line.split_whitespace().take(3).collect();
    let position = |text: &str| text.parse().map_err(|_| format!("`{text}` is not a position"));
    match fields[..] {
        [] | ["track" | "browser", ..] => Ok(None),
        [first, ..] if first.starts_with('#') => Ok(None),
        [name, start, end] => {
            let (start, end) = (Bound::Included(position(start)?), Bound::Excluded(position(end)?));
            match Interval::try_new(start, end)? {
                bases if bases.is_empty() => Err("the feature covers no base".into()),
                bases => Ok(Some((name.into(), (bases, line.into())))),
            }
        }
        _ => Err("expected a chromosome, a start and an end".into()),
    }
}
