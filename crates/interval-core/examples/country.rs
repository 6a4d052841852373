//! Looks up the country of IPv4 addresses.
//!
//! `cargo run --example country -- 1.1.1.1 9.9.9.9 < /usr/share/tor/geoip`, with the table of
//! Debian's `tor-geoipdb`. A line is `first,last,country`, with each address dotted or as one number.
//! Where lines overlap, the later one wins.

mod common;

use std::{env, io, net::Ipv4Addr, ops::Bound::Included, process::ExitCode};

use common::Result;
use interval_core::{Interval, IntervalMap};

fn address(text: &str) -> Result<Ipv4Addr> {
    let parsed = text.parse().or_else(|_| text.parse().map(Ipv4Addr::from_bits));
    Ok(parsed.map_err(|_| format!("`{text}` is not an IPv4 address"))?)
}

fn row(line: &str) -> Result<Option<(Interval<Ipv4Addr>, String)>> {
    let fields =
        Vec::from_iter(line.split([',', ';', '\t']).map(|field| field.trim().trim_matches('"')));
    match fields[..] {
        _ if line.starts_with('#') || fields.iter().all(|field| field.is_empty()) => Ok(None),
        [first, last, country, ..] => {
            let block = Interval::try_new(Included(address(first)?), Included(address(last)?))?;
            Ok(Some((block, country.into())))
        }
        _ => Err("expected a first address, a last address and a country".into()),
    }
}

fn run() -> Result<()> {
    let countries = IntervalMap::from_iter(common::read_lines(io::stdin().lock(), row)?);
    for text in env::args().skip(1) {
        match countries.get_entry(&address(&text)?) {
            Some((block, country)) => println!("{text} is in {country}, with all of {block}"),
            None => println!("{text} is in no block"),
        }
    }
    let known = countries.keys().count().expect("only all of IPv6 is too many to count");
    eprintln!("{} blocks hold {known} addresses", countries.len());
    Ok(())
}

fn main() -> ExitCode {
    common::exit(run())
}
