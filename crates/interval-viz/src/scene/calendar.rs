//! Short labels for dates and times.
//!
//! They are recognized by their ISO 8601 text, so this serves the types of any crate.

use super::Tick;
use crate::typography;

const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

struct Stamp {
    day: Option<Day>,
    time: Option<String>,
    zone: String,
}

#[derive(PartialEq)]
struct Day {
    year: i32,
    month: usize,
    day: u8,
}

/// Moves the larger parts of each label to its context, if all are dates or times.
///
/// `rough` ticks only give the lie of the land, so they lose the time when they are weeks apart.
pub(super) fn abbreviate(ticks: &mut [Tick], rough: bool) {
    let moments: Option<Vec<_>> = ticks.iter().map(|tick| moment(&tick.label)).collect();
    let Some(moments) = moments else { return };
    let days = moments.iter().filter_map(|it| it.day.as_ref());
    let days = days.map(|it| i64::from(it.year) * 372 + it.month as i64 * 31 + i64::from(it.day));
    let spread = days.clone().max().unwrap_or(0) - days.min().unwrap_or(0);
    let timeless = (rough && spread > 20)
        || moments.iter().all(|it| it.time.as_ref().is_none_or(|time| time == "00:00"));

    for (tick, Stamp { day, time, zone }) in ticks.iter_mut().zip(moments) {
        (tick.label, tick.context) = match (day, time) {
            (Some(Day { year, month, day }), Some(time)) if !timeless => {
                (time, vec![format!("{day} {}", MONTHS[month]), year.to_string(), zone])
            }
            (Some(Day { year, month, day }), _) => {
                (day.to_string(), vec![MONTHS[month].to_owned(), year.to_string(), zone])
            }
            (None, time) => (time.unwrap_or_default(), Vec::new()),
        };
    }
}

/// The notation without the year, or the whole date, if both ends share it, and without the zone.
pub(super) fn brief(notation: &str) -> String {
    let read = |end: &str| moment(end.trim_matches('"'));
    let Some([Some(from), Some(to)]) = typography::ends(notation).map(|ends| ends.map(read)) else {
        return notation.to_owned();
    };
    let [first_year, last_year] = [&from, &to].map(|it| it.day.as_ref().map(|day| day.year));
    typography::map_ends(notation, |end| match read(end) {
        Some(Stamp { time: Some(time), .. }) if from.day == to.day => time,
        Some(Stamp { day: Some(Day { month, day, .. }), time, .. }) if first_year == last_year => {
            format!("{day} {} {}", MONTHS[month], time.unwrap_or_default()).trim_end().to_owned()
        }
        _ => end.to_owned(),
    })
}

fn moment(text: &str) -> Option<Stamp> {
    if let Some((time, "")) = time(text) {
        return Some(Stamp { day: None, time: Some(time), zone: String::new() });
    }
    let Some((date, rest)) = text.split_once(['T', ' ']) else {
        return Some(Stamp { day: Some(day(text)?), time: None, zone: String::new() });
    };
    let (time, zone) = time(rest)?;
    let zone = match zone.split('[').next()?.trim() {
        "Z" | "UTC" => "UTC",
        offset if offset.is_empty() || offset.starts_with(['+', '-']) => offset,
        _ => return None,
    };
    Some(Stamp { day: Some(day(date)?), time: Some(time), zone: zone.to_owned() })
}

fn day(text: &str) -> Option<Day> {
    let (year, rest) = text.split_at_checked(text.len().checked_sub(6)?)?;
    if year.len() < 4 || !has_shape(rest, "-00-00") {
        return None;
    }
    let month = rest[1..3].parse::<usize>().ok()?.checked_sub(1).filter(|&it| it < MONTHS.len())?;
    Some(Day { year: year.parse().ok()?, month, day: rest[4..].parse().ok()? })
}

/// Reads a time of day, without its seconds if they are zero, and returns what follows it.
fn time(text: &str) -> Option<(String, &str)> {
    text.get(..8).filter(|clock| has_shape(clock, "00:00:00"))?;
    let rest = text[8..].trim_start_matches(|c: char| c == '.' || c.is_ascii_digit());
    let time = &text[..text.len() - rest.len()];
    Some((time.strip_suffix(":00").unwrap_or(time).to_owned(), rest))
}

/// Whether `text` is `shape` with any digit for each `0`.
fn has_shape(text: &str, shape: &str) -> bool {
    text.bytes().map(|byte| if byte.is_ascii_digit() { b'0' } else { byte }).eq(shape.bytes())
}
