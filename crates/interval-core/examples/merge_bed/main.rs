//! Merges the features of a BED file, chromosome by chromosome, as `bedtools merge` does.
//!
//! `cargo run --example merge_bed < features.bed`. Add `-- --keep-adjacent` to keep features
//! apart that only touch.

mod bed;

use std::{env, io, process::ExitCode};

use interval_core::Adjacent;

fn main() -> ExitCode {
    let adjacent = match env::args().nth(1).as_deref() {
        None => Adjacent::Merge,
        Some("--keep-adjacent") => Adjacent::Keep,
        Some(_) => {
            eprintln!("usage: merge_bed [--keep-adjacent] < features.bed");
            return ExitCode::FAILURE;
        }
    };
    let result = bed::merge(io::stdin().lock(), io::BufWriter::new(io::stdout().lock()), adjacent);
    result
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
