//! Filling in the leading parts that a shortened end takes from the start.

use super::cause::Cause;

/// A date and time, cut into its parts. Any may be empty.
struct Parts<'a> {
    date: &'a str,
    time: &'a str,
    offset: &'a str,
    zone: &'a str,
}

impl<'a> Parts<'a> {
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
    let from = Parts::of(start, start.contains(':'));
    if from.date.is_empty() {
        return Ok((end.into(), None));
    }
    let digits = end.bytes().take_while(u8::is_ascii_digit).count();
    let has_time = !from.time.is_empty();
    // In the basic format, which has no colons, a time has as many digits as the start's.
    let start_digits = from.time.bytes().take_while(u8::is_ascii_digit).count();
    let is_basic_time = !from.time.contains(':') && digits == start_digits && digits > 2;
    let is_time = end[digits..].starts_with(':') || is_basic_time;
    let to = Parts::of(end, has_time && is_time);
    if has_time && to.time.is_empty() && to.date.len() == 2 {
        return Err(Cause::Ambiguous(end.into()));
    }

    // The end's date replaces whole fields at the end of the start's.
    let replaces =
        if from.date.trim_start_matches('-').contains('-') { [0, 2, 5] } else { [0, 2, 4] };
    let kept =
        from.date.len().checked_sub(to.date.len()).filter(|_| replaces.contains(&to.date.len()));
    let shared = kept.and_then(|len| from.date.get(..len)).unwrap_or_default();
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
