//! Filling in the leading parts that a shortened end takes from the start.

use super::cause::Cause;

/// A date and time, cut up. Any may be empty.
struct Portions<'a> {
    date: &'a str,
    time: &'a str,
    offset: &'a str,
    zone: &'a str,
}

impl<'a> Portions<'a> {
    fn of(text: &'a str, starts_with_time: bool) -> Self {
        let split =
            |text: &'a str, marks: &[char]| text.split_at(text.find(marks).unwrap_or(text.len()));
        let (text, zone) = split(text, &['[']);
        let (date, clock) = text.split_once(['T', 't', ' ']).unwrap_or(match starts_with_time {
            true => ("", text),
            false => (text, ""),
        });
        let (time, offset) = split(clock, &['Z', 'z', '+', '-']);
        Self { date, time, offset, zone }
    }
}

/// The full text that `end` stands for, and maybe another to try if that one is no valid time.
///
/// An end in the start's zone is tried with the start's offset, which settles an hour that comes
/// twice, and then without it, for when the clocks change in between.
pub(super) fn completions(start: &str, end: &str) -> Result<(String, Option<String>), Cause> {
    let from = Portions::of(start, start.contains(':'));
    if from.date.is_empty() {
        return Ok((end.into(), None));
    }
    let digits = end.bytes().take_while(u8::is_ascii_digit).count();
    let has_time = !from.time.is_empty();
    // In the basic format, which has no colons, a time has as many digits as the start's.
    let start_digits = from.time.bytes().take_while(u8::is_ascii_digit).count();
    let is_basic_time = !from.time.contains(':') && digits == start_digits && digits > 2;
    let is_time = end[digits..].starts_with(':') || is_basic_time;
    let to = Portions::of(end, has_time && is_time);
    if has_time && to.time.is_empty() {
        let is_basic = !from.date.trim_start_matches('-').contains('-');
        if to.date.len() == 2 {
            return Err(Cause::DayOrTime(end.into()));
        } else if is_basic && digits == 4 {
            return Err(Cause::DateOrTime(end.into()));
        }
    }

    let shared = shared_fields(from.date, to.date);
    if to.time.is_empty() {
        // With no time there is no offset, so this keeps the end's own text, mistakes and all.
        return Ok((
            format!("{shared}{end}{}", if to.zone.is_empty() { from.zone } else { "" }),
            None,
        ));
    }
    let local = format!("{shared}{}T{}", to.date, to.time);

    Ok(if to.offset.is_empty() && to.zone.is_empty() {
        (format!("{local}{}{}", from.offset, from.zone), Some(format!("{local}{}", from.zone)))
    } else {
        (
            format!("{local}{}{}", to.offset, if to.zone.is_empty() { from.zone } else { to.zone }),
            None,
        )
    })
}

/// What comes before the fields of the date `start` that the shorter date `end` replaces.
fn shared_fields<'a>(start: &'a str, end: &str) -> &'a str {
    let split = start.len().checked_sub(end.len()).and_then(|len| start.split_at_checked(len));
    let Some((shared, replaced)) = split else { return "" };
    let shape = |byte: u8| if byte.is_ascii_digit() { b'0' } else { byte };
    let unsigned = start.trim_start_matches(['+', '-']);
    let starts_field = end.is_empty()
        || if unsigned.contains('-') {
            shared.len() > 1 && shared.ends_with('-')
        } else if let Some((_, week)) = unsigned.split_once('W') {
            end.starts_with('W') || (week.len(), end.len()) == (3, 1)
        } else {
            matches!((unsigned.len(), end.len()), (8 | 10, 2 | 4) | (7, 3))
        };
    if starts_field && replaced.bytes().map(shape).eq(end.bytes().map(shape)) { shared } else { "" }
}
