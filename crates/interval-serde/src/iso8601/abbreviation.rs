//! Filling in the leading parts that a shortened end takes from the start.

use super::cause::IsoCause;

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

/// The full text that a shortened end stands for.
pub(super) struct Completion {
    pub(super) likeliest: String,
    /// To try if the likeliest is no valid time.
    pub(super) fallback: Option<String>,
}

impl Completion {
    fn only(text: String) -> Self {
        Self { likeliest: text, fallback: None }
    }
}

/// Completes `end` from `start`.
///
/// An end in the start's zone is tried with the start's offset, which settles an hour that comes
/// twice, and then without it, for when the clocks change in between.
pub(super) fn complete(start: &str, end: &str) -> Result<Completion, IsoCause> {
    let from = Portions::of(start, start.contains(':'));
    if from.date.is_empty() {
        return Ok(Completion::only(end.into()));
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
            return Err(IsoCause::DayOrTime(end.into()));
        } else if is_basic && digits == 4 {
            return Err(IsoCause::DateOrTime(end.into()));
        }
    }

    let shared = shared_fields(from.date, to.date);
    let zone = if to.zone.is_empty() { from.zone } else { to.zone };
    if to.time.is_empty() {
        // With no time there is no offset, so this keeps the end's own text, mistakes and all.
        let added_zone = if to.zone.is_empty() { from.zone } else { "" };
        return Ok(Completion::only(format!("{shared}{end}{added_zone}")));
    }
    let local = format!("{shared}{}T{}", to.date, to.time);
    if to.offset.is_empty() && to.zone.is_empty() {
        let likeliest = format!("{local}{}{zone}", from.offset);
        return Ok(Completion { likeliest, fallback: Some(format!("{local}{zone}")) });
    }
    Ok(Completion::only(format!("{local}{}{zone}", to.offset)))
}

/// The part of the date `start` that the shorter date `end` leaves out: for `2024-02-15` and `03-14`,
/// that is `2024-`. It is empty unless `end` has the shape of some whole fields at the end of `start`.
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
