//! Merges the features of a BED file, chromosome by chromosome, as `bedtools merge` does.
//!
//! `cargo run --example merge_bed < features.bed`. Add `-- --keep-adjacent` to keep features
//! apart that only touch.

#[path = "common/bed.rs"]
mod bed;
mod common;

use std::{
    env,
    io::{self, Write},
    ops::Range,
    process::ExitCode,
};

use interval_core::{Adjacent, group_with};

fn run() -> common::Result<()> {
    let adjacent = match env::args().nth(1).as_deref() {
        None => Adjacent::Merge,
        Some("--keep-adjacent") => Adjacent::Keep,
        Some(_) => return Err("usage: merge_bed [--keep-adjacent] < features.bed".into()),
    };
    let mut output = io::BufWriter::new(io::stdout().lock());
    for (name, features) in bed::read(io::stdin().lock())? {
        for group in group_with(features.iter().map(|(bases, _)| bases), adjacent) {
            let Range { start, end } = group.try_into()?;
            writeln!(output, "{name}\t{start}\t{end}")?;
        }
    }
    Ok(output.flush()?)
}

fn main() -> ExitCode {
    common::exit(run())
}
