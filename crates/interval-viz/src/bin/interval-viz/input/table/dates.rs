//! Dates and times as people write them, respelt as ISO 8601.

use jiff::{civil::Date, fmt::strtime};

use super::meaning::{Alternative, CellMeaning, Habit};

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/// Whether a cell needs no respelling.
pub fn is_iso(cell: &str) -> bool {
    match cell.as_bytes() {
        [b'0'..=b'9', _, _, b'0'..=b'9', b'-', _, _, b'-', _, b'0'..=b'9', rest @ ..] => match rest
        {
            [b'T' | b' ', b'0'..=b'9', _, b':', clock @ ..] => {
                !clock.iter().any(|byte| matches!(byte, b' ' | b'M' | b'm'))
            }
            _ => rest.is_empty(),
        },
        _ => false,
    }
}

/// Whether a cell is like `1/2/27`, which only a pattern can read.
pub fn has_short_year(cell: &str) -> bool {
    let fields = Vec::from_iter(cell.split([' ', '/', '.', '-']).take(3));
    fields.len() == 3
        && [fields[0], fields[2]].iter().all(|field| field.len() <= 2 && number(field).is_some())
}

/// The pattern of a date such as `01.03.2027`, given what its first two numbers are.
pub fn pattern_of(cell: &str, [first, second]: [&str; 2]) -> String {
    let mut fields = [first, second, "%Y"].into_iter();
    let piece = |piece: &str| {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        let field = match word.len() {
            0 => "",
            _ if number(word).is_some() => fields.next().unwrap_or(word),
            3 => "%a",
            _ => "%A",
        };
        format!("{field}{}", &piece[word.len()..])
    };
    date_and_time(cell).0.split_inclusive(|c: char| !c.is_alphanumeric()).map(piece).collect()
}

/// `None` if the cell does not fit, or has only part of a date. The pattern may leave out a time that
/// follows the date in a usual form.
pub fn by_pattern(cell: &str, pattern: &str) -> Option<String> {
    wholly_by_pattern(cell, pattern).or_else(|| {
        let (date, clock) = date_and_time(cell);
        let date = wholly_by_pattern(date, pattern).filter(|date| !date.contains(':'))?;
        Some(format!("{date}T{}", time(clock?)?))
    })
}

fn date_and_time(cell: &str) -> (&str, Option<&str>) {
    let Some(colon) = cell.find(':') else { return (cell, None) };
    let (date, time) =
        cell.split_at(cell[..colon].trim_end_matches(|c: char| c.is_ascii_digit()).len());
    (date.trim_end_matches(['T', 't', ' ', ',']), Some(time))
}

fn wholly_by_pattern(cell: &str, pattern: &str) -> Option<String> {
    let as_midnight =
        || strtime::parse(pattern, cell.replacen("24:00", "00:00", 1)).map(|parsed| (parsed, true));
    let (parsed, is_hour_24) = strtime::parse(pattern, cell)
        .map(|parsed| (parsed, false))
        .or_else(|_| as_midnight())
        .ok()?;
    if parsed.timestamp().is_some() {
        return parsed.to_timestamp().ok().map(|instant| instant.to_string());
    }
    let days = [parsed.month(), parsed.day(), parsed.iso_week()].iter().any(Option::is_some);
    let has_date = days
        || parsed.year().is_some()
        || parsed.weekday().is_some()
        || parsed.day_of_year().is_some();
    // `%Y` also takes the `27` that is meant as 2027.
    let is_whole_year =
        |date: &Date| date.year() >= 100 || cell.contains(&format!("{:04}", date.year()));
    let date = if has_date {
        Some(parsed.to_date().ok().filter(is_whole_year)?.to_string())
    } else {
        None
    };
    // The parser has neither hour 24 nor second 60, so they are put back for the rules that do.
    let time = match parsed.hour().map(|_| parsed.to_time()).transpose().ok()? {
        Some(time) if is_hour_24 => Some(time.to_string().replacen("00", "24", 1)),
        Some(time) if time.second() == 59 && cell.contains(":60") => {
            Some(time.strftime("%H:%M:60%.f").to_string())
        }
        time => time.map(|time| time.to_string()),
    };
    let offset = parsed.offset().map_or(String::new(), |offset| offset.to_string());
    let zone = parsed.iana_time_zone().map_or(String::new(), |name| format!("[{name}]"));
    Some(Vec::from_iter(date.into_iter().chain(time)).join("T") + &offset + &zone)
        .filter(|iso| !iso.is_empty())
}

/// `None` if the cell is no date or time in a usual form.
pub fn read(cell: &str) -> Option<CellMeaning<'static>> {
    let (date, clock) = date_and_time(cell);
    let time = match clock {
        Some(clock) => Some(time(clock)?),
        None => None,
    };
    if date.is_empty() {
        return Some(CellMeaning::Sure(time?.into(), None));
    }
    let time = time.map_or(String::new(), |time| format!("T{time}"));
    // A sign would be taken for a separator, so a year before 1 is read only from ISO 8601.
    if let Some(rest) = date.strip_prefix(['-', '−']).filter(|rest| is_iso(rest)) {
        return Some(CellMeaning::Sure(format!("-00{rest}{time}").into(), None));
    } else if has_sign(date) {
        return None;
    }
    let iso = |year: &str, month: u32, day: u32| {
        let is_date = year.len() == 4
            && number(year).is_some()
            && (1..=12).contains(&month)
            && (1..=31).contains(&day);
        is_date.then(|| format!("{year}-{month:02}-{day:02}{time}"))
    };
    let sure = |iso: Option<String>, habit| iso.map(|iso| CellMeaning::Sure(iso.into(), habit));

    let fields = date
        .split(|c: char| c.is_whitespace() || "/.-,".contains(c))
        .filter(|field| !field.is_empty() && position(&WEEKDAYS, field).is_none());
    let [a, b, c] = *Vec::from_iter(fields) else { return None };
    match (position(&MONTHS, a), position(&MONTHS, b)) {
        (Some(month), _) => sure(iso(c, month, day(b)?), None),
        (_, month) if a.len() == 4 && number(a).is_some() => {
            sure(iso(a, month.or(number(b))?, day(c)?), None)
        }
        (_, Some(month)) => sure(iso(c, month, day(a)?), None),
        _ => match (iso(c, number(b)?, number(a)?), iso(c, number(a)?, number(b)?)) {
            (Some(one), Some(other)) if one != other => Some(CellMeaning::Either([
                Alternative { habit: Habit::DayFirst, text: one },
                Alternative { habit: Habit::MonthFirst, text: other },
            ])),
            (Some(same), Some(_)) => sure(Some(same), None),
            (None, date) => sure(date, Some(Habit::MonthFirst)),
            (date, None) => sure(date, Some(Habit::DayFirst)),
        },
    }
}

/// Whether a hyphen stands right before a number, and not between it and a word or another number.
fn has_sign(date: &str) -> bool {
    date.match_indices('-').any(|(at, _)| {
        !date[..at].ends_with(char::is_alphanumeric)
            && date[at + 1..].starts_with(|c: char| c.is_ascii_digit())
    })
}

/// Such as `9:05 PM` or `21:05:00 +01:00`.
fn time(text: &str) -> Option<String> {
    let (clock, rest) = text.split_at(
        text.find(|c: char| !c.is_ascii_digit() && !":.,".contains(c)).unwrap_or(text.len()),
    );
    let (hour, minutes) = clock.split_once(':').filter(|(hour, rest)| {
        hour.len() <= 2 && !rest.starts_with(':') && rest.matches(':').count() < 2
    })?;
    let (mut hour, mut rest) = (number(hour)?, rest.trim_start());
    for (half, from) in [("am", 0), ("pm", 12), ("a.m.", 0), ("p.m.", 12)] {
        if let Some((_, after)) =
            rest.split_at_checked(half.len()).filter(|(word, _)| word.eq_ignore_ascii_case(half))
        {
            (hour, rest) = (
                Some(hour).filter(|hour| (1..=12).contains(hour))? % 12 + from,
                after.trim_start(),
            );
        }
    }
    let offset = if ["UTC", "GMT"].contains(&rest) { "Z" } else { rest };
    (offset.is_empty() || offset.starts_with(['Z', 'z', '+', '-', '[']))
        .then(|| format!("{hour:02}:{minutes}{offset}"))
}

/// Which of some English names a word is the first three or more letters of, counted from 1.
fn position(names: &[&str], word: &str) -> Option<u32> {
    let is_it = |name: &&str| {
        word.len() >= 3
            && name.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
    };
    (1..).zip(names).find(|(_, name)| is_it(name)).map(|(number, _)| number)
}

fn day(text: &str) -> Option<u32> {
    number(
        ["st", "nd", "rd", "th"]
            .iter()
            .find_map(|suffix| text.strip_suffix(suffix))
            .unwrap_or(text),
    )
}

fn number(text: &str) -> Option<u32> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}
