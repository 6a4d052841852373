//! Merges an IPv4 block list into the fewest ranges.
//!
//! `cargo run --example block_list < list.txt`. A line is an address, a block such as
//! `10.0.0.0/8`, or a range such as `10.0.0.5-10.0.0.9`; `#` and `;` start a comment.

mod common;

use std::{
    io::{self, Write},
    net::Ipv4Addr,
    ops::Bound::Included,
    process::ExitCode,
};

use common::Result;
use interval_core::{Interval, IntervalSet};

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
    let entries = common::read_lines(io::stdin().lock(), |line| {
        let entry = line.split(['#', ';']).next().map(str::trim);
        entry.filter(|entry| !entry.is_empty()).map(addresses).transpose()
    })?;
    let blocked = IntervalSet::from_iter(&entries);
    for range in &blocked {
        writeln!(io::stdout(), "{range}")?;
    }
    let total = blocked.count().expect("only all of IPv6 is too many to count");
    eprintln!("{} entries make {} ranges of {total} addresses", entries.len(), blocked.len());
    Ok(())
}

fn main() -> ExitCode {
    common::exit(run())
}
