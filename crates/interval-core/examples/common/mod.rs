//! What the examples share: reading numbered lines, and ending with a message.

use std::{error::Error, io::BufRead, process::ExitCode};

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Collects what `read` makes of each line. An error names its line.
pub fn read_lines<V>(
    input: impl BufRead,
    mut read: impl FnMut(&str) -> Result<Option<V>>,
) -> Result<Vec<V>> {
    let mut read = |line: &str| match line.trim_start_matches('\u{feff}').trim() {
        line if line.contains('\r') => Err("expected lines that end in LF or CRLF".into()),
        line => read(line),
    };
    let numbered = (1..).zip(input.lines()).filter_map(|(number, line)| {
        let row = line.map_err(Into::into).and_then(|line| read(&line));
        row.map_err(|error| format!("line {number}: {error}").into()).transpose()
    });
    numbered.collect()
}

pub fn exit(result: Result<()>) -> ExitCode {
    result
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
