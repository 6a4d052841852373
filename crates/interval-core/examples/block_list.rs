//! Merges an IPv4 block list into the fewest ranges.
//!
//! `cargo run --example block_list < list.txt`. A line is an address, a block such as
//! `10.0.0.0/8`, or a range such as `10.0.0.5-10.0.0.9`; `#` and `;` start a comment.

use std::{
    error::Error,
    io::{self, Write},
    net::Ipv4Addr,
    ops::{Bound::Included, RangeInclusive},
    process::ExitCode,
};

use interval_core::{Interval, group};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn addresses(entry: &str) -> Result<Interval<Ipv4Addr>> {
    if let Some((first, last)) = entry.split_once('-') {
        let (first, last) = (first.trim().parse()?, last.trim().parse()?);
        return Ok(Interval::try_new(Included(first), Included(last))?);
    }
    let (address, prefix) = entry.split_once('/').unwrap_or((entry, "32"));
    let prefix =
        prefix.parse().ok().filter(|&bits| bits <= 32).ok_or("the prefix is not 0 to 32")?;
    let host_bits = Ipv4Addr::from_bits(u32::MAX.unbounded_shr(prefix));
    let address: Ipv4Addr = address.parse()?;
    Ok(Interval::closed(address & !host_bits, address | host_bits))
}

fn run() -> Result<()> {
    let mut blocked = Vec::new();
    for (number, line) in (1..).zip(io::stdin().lines()) {
        let line = line.map_err(|error| format!("line {number}: {error}"))?;
        if line.trim_end().contains('\r') {
            return Err(format!("line {number}: expected lines that end in LF or CRLF").into());
        }
        let entry =
            line.trim_start_matches('\u{feff}').split(['#', ';']).next().unwrap_or("").trim();
        if !entry.is_empty() {
            blocked.push(addresses(entry).map_err(|error| format!("line {number}: {error}"))?);
        }
    }

    let ranges = group(&blocked);
    for &range in &ranges {
        let range = RangeInclusive::try_from(range)?;
        writeln!(io::stdout(), "{}-{}", range.start(), range.end())?;
    }
    let total: u128 = ranges.iter().filter_map(Interval::count).sum();
    eprintln!("{} entries make {} ranges of {total} addresses", blocked.len(), ranges.len());
    Ok(())
}

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
