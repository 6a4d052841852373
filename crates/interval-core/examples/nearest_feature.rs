//! Finds the nearest features to each of some others, with the number of bases between them.
//!
//! `cargo run --example nearest_feature -- genes.bed < peaks.bed`. A tie gives a line for each
//! feature, and a chromosome that has none gives a `.`.

#[path = "common/bed.rs"]
mod bed;
mod common;

use std::{
    env,
    fs::File,
    io::{self, BufReader, Write},
    process::ExitCode,
};

use interval_core::IntervalIndex;

fn run() -> common::Result<()> {
    let path = env::args().nth(1).ok_or("usage: nearest_feature features.bed < queries.bed")?;
    let features =
        File::open(&path).map_err(Into::into).and_then(|file| bed::read(BufReader::new(file)));
    let mut features = features.map_err(|error| format!("{path}: {error}"))?;

    let mut output = io::BufWriter::new(io::stdout().lock());
    for (name, queries) in bed::read(io::stdin().lock())? {
        let index = IntervalIndex::from_iter(features.remove(&name).unwrap_or_default());
        for (bases, query) in queries {
            if index.is_empty() {
                writeln!(output, "{query}\t.")?;
            }
            for (found, feature) in index.nearest(&bases) {
                let apart = bases.gap(&found).length().unwrap_or_default();
                writeln!(output, "{query}\t{feature}\t{apart}")?;
            }
        }
    }
    Ok(output.flush()?)
}

fn main() -> ExitCode {
    common::exit(run())
}
