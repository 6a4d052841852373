//! Breaking a text into lines.

use unicode_width::UnicodeWidthChar;

use super::direction;

/// Where a line may end.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Breaks {
    AtSpaces,
    /// Also inside a word that is longer than a line.
    Anywhere,
}

/// Fills each line with as much as `fits`. A part that cannot be broken stands alone, even if it does not.
pub(crate) fn wrapped(text: &str, breaks: Breaks, fits: impl Fn(&str) -> bool) -> Vec<String> {
    let (mut lines, mut rest) = (Vec::new(), text.trim_matches(' '));
    // An isolate does not reach past its line, so it is closed there and opened again on the next.
    let mut isolate = None;
    while !rest.is_empty() {
        let (line, after) = rest.split_at(line_length(rest, breaks, &fits));
        let opening = isolate;
        for c in line.chars() {
            if direction::begins_isolate(c) {
                isolate = Some(c);
            } else if c == direction::END {
                isolate = None;
            }
        }
        let closing = isolate.map(|_| direction::END);
        lines.push(
            opening.into_iter().chain(line.trim_end_matches(' ').chars()).chain(closing).collect(),
        );
        rest = after.trim_start_matches(' ');
    }
    lines
}

/// How many bytes go on the first line. It is at least one character, even if that does not fit.
fn line_length(text: &str, breaks: Breaks, fits: impl Fn(&str) -> bool) -> usize {
    let words = text.match_indices(' ').map(|(at, _)| at);
    let longest = |ends: &mut dyn Iterator<Item = usize>| {
        let ends = Vec::from_iter(ends.chain([text.len()]));
        let fitting = ends.iter().take_while(|&&end| fits(&text[..end])).last();
        fitting.copied().ok_or(ends[0])
    };
    match longest(&mut words.into_iter()) {
        Ok(length) => length,
        Err(word) if breaks == Breaks::AtSpaces => word,
        Err(_) => longest(&mut character_ends(text)).unwrap_or_else(|first| first),
    }
}

/// The offsets between characters as a reader sees them: an accent stays with its letter, and the
/// parts of an emoji stay together.
fn character_ends(text: &str) -> impl Iterator<Item = usize> {
    let pairs = text.chars().zip(text.char_indices().skip(1));
    let is_end = |&(before, (_, after)): &(char, (usize, char))| {
        let is_skin_tone = matches!(after, '\u{1F3FB}'..='\u{1F3FF}');
        let joins_next = before == '\u{200D}' || direction::begins_isolate(before);
        let joins_last =
            after.width() == Some(0) && !direction::begins_isolate(after) || is_skin_tone;
        !joins_next && !joins_last
    };
    pairs.filter(is_end).map(|(_, (at, _))| at)
}

#[cfg(test)]
mod tests {
    use unicode_width::UnicodeWidthStr;

    use super::*;

    #[test]
    fn lines_end_at_spaces_if_they_can_and_keep_accents_and_isolates_whole() {
        let lines = |text, breaks| wrapped(text, breaks, |line| line.width() <= 4);
        assert_eq!(lines("a b cd  efghi", Breaks::AtSpaces), ["a b", "cd", "efghi"]);
        assert_eq!(lines("abcd\u{301}ef g", Breaks::Anywhere), ["abcd\u{301}", "ef g"]);
        assert_eq!(
            lines("\u{2067}אבג דה\u{2069} x", Breaks::AtSpaces),
            ["\u{2067}אבג\u{2069}", "\u{2067}דה\u{2069} x"]
        );
    }
}
