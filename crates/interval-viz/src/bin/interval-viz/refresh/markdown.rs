//! Finding the comments in a Markdown page that ask for a figure.

use std::{collections::HashMap, ops::Range};

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use crate::args::PROGRAM;

/// A comment that begins with the program's name.
pub struct Comment {
    pub line: usize,
    pub intent: Intent,
}

pub enum Intent {
    /// With the image that follows it at once.
    Request { command: String, image: Option<String> },
    /// It is meant for us, but Markdown does not take it for a comment: it is never closed, say.
    Broken,
    /// It may not be meant for us, and why.
    Doubtful(&'static str),
}

/// All of them outside code, from the top.
pub fn comments(page: &str) -> Vec<Comment> {
    let body = front_matter_len(page);
    let line_breaks = page.match_indices('\n').map(|(offset, _)| offset).collect();
    let mut finder =
        Finder { page, line_breaks, comments: Vec::new(), code: Vec::new(), awaits_image: false };
    // A block of HTML comes a line at a time.
    let mut block = String::new();
    let options = Options::ENABLE_TABLES | Options::ENABLE_FOOTNOTES;
    for (event, range) in Parser::new_ext(&page[body..], options).into_offset_iter() {
        let range = body + range.start..body + range.end;
        match event {
            Event::Start(Tag::HtmlBlock) => block.clear(),
            Event::Html(html) => block += &html,
            Event::End(TagEnd::HtmlBlock) => finder.html(&block, range),
            Event::InlineHtml(html) => finder.html(&html, range),
            Event::Start(Tag::Image { dest_url, .. }) => finder.image(&dest_url),
            Event::Start(Tag::CodeBlock(_)) | Event::Code(_) => {
                finder.awaits_image = false;
                finder.code.push(range);
            }
            Event::Text(text) => finder.awaits_image &= text.trim().is_empty(),
            _ => {}
        }
    }
    finder.add_those_passed_over(body);
    finder.comments.sort_by_key(|comment| comment.line);
    finder.comments
}

/// The bytes of the YAML that may open a page. Two rules with anything else between them are not that.
fn front_matter_len(page: &str) -> usize {
    let mut lines = page.split_inclusive('\n');
    let Some(first) = lines.next().filter(|line| line.trim_end() == "---") else { return 0 };
    let is_key = |line: &str| {
        line.split_once(':')
            .is_some_and(|(key, _)| key.chars().all(|c| c.is_alphanumeric() || "_- ".contains(c)))
    };
    if !lines.clone().find(|line| !line.starts_with('#')).is_some_and(is_key) {
        return 0;
    }
    let mut len = first.len();
    let is_closed = lines.any(|line| {
        len += line.len();
        matches!(line.trim_end(), "---" | "...")
    });
    if is_closed { len } else { 0 }
}

struct Finder<'a> {
    page: &'a str,
    /// Where each line ends.
    line_breaks: Vec<usize>,
    comments: Vec<Comment>,
    /// The parts of the page that are code, in order.
    code: Vec<Range<usize>>,
    /// Any text between a comment and an image means that the image is not the comment's.
    awaits_image: bool,
}

impl Finder<'_> {
    fn line(&self, offset: usize) -> usize {
        self.line_breaks.partition_point(|&end| end < offset) + 1
    }

    fn is_in_code(&self, offset: usize) -> bool {
        let next = self.code.partition_point(|code| code.end <= offset);
        self.code.get(next).is_some_and(|code| code.contains(&offset))
    }

    fn image(&mut self, link: &str) {
        if let Some(Comment { intent: Intent::Request { image, .. }, .. }) =
            self.comments.last_mut()
            && self.awaits_image
        {
            *image = Some(link.to_owned());
        }
        self.awaits_image = false;
    }

    /// `html` is what stands in the `range` of the page, without the `>` of any quotation.
    fn html(&mut self, html: &str, range: Range<usize>) {
        let opening = html.trim_start().to_lowercase();
        if ["<pre", "<script", "<style", "<textarea"].iter().any(|tag| opening.starts_with(tag)) {
            self.awaits_image = false;
            return self.code.push(range);
        }
        let mut rest = html;
        // The line on which this many bytes of the HTML end.
        let (mut line, mut counted) = (self.line(range.start), 0);
        while let Some((text, markup)) = rest.split_once('<') {
            self.awaits_image &= text.trim().is_empty();
            let (opener, closer) =
                if markup.starts_with("!--") { ("!--", "-->") } else { ("", ">") };
            let Some((inside, after)) = markup[opener.len()..].split_once(closer) else { break };
            if let Some(command) = command(inside).filter(|_| !opener.is_empty()) {
                let start = html.len() - markup.len();
                line += html[counted..start].matches('\n').count();
                counted = start;
                self.comments.push(Comment {
                    line,
                    intent: Intent::Request { command: joined(command), image: None },
                });
                self.awaits_image = true;
            } else if let Some(link) = source_of_image(inside).filter(|_| opener.is_empty()) {
                self.image(&link.replace("&amp;", "&"));
            }
            rest = after;
        }
        self.awaits_image &= rest.trim().is_empty();
    }

    /// Looks through the bare text, in case the parser has taken a comment for something else.
    fn add_those_passed_over(&mut self, body: usize) {
        let mut found_on_line = HashMap::<usize, usize>::new();
        self.comments
            .iter()
            .for_each(|comment| *found_on_line.entry(comment.line).or_default() += 1);
        for (offset, opener) in self.page.match_indices("<!--") {
            let inside = self.page[offset + opener.len()..].trim_start();
            let is_ours = inside
                .get(..PROGRAM.len())
                .is_some_and(|word| word.replace('_', "-").eq_ignore_ascii_case(PROGRAM));
            let is_quoted = self.page[..offset].ends_with('\\') || self.is_in_code(offset);
            if !is_ours || is_quoted {
                continue;
            }
            let line = self.line(offset);
            let ends_word = |rest: &str| {
                rest.starts_with("-->") || rest.chars().next().is_none_or(char::is_whitespace)
            };
            let is_exact = inside.strip_prefix(PROGRAM).is_some_and(ends_word);
            let intent = match found_on_line.get_mut(&line).filter(|found| **found > 0) {
                _ if offset < body => Intent::Doubtful("it is in the front matter"),
                _ if !is_exact => Intent::Doubtful("its first word is not exactly `interval-viz`"),
                Some(found) => {
                    *found -= 1;
                    continue;
                }
                None => Intent::Broken,
            };
            self.comments.push(Comment { line, intent });
        }
    }
}

/// What follows the program's name, if a comment begins with that.
fn command(comment: &str) -> Option<&str> {
    comment
        .trim()
        .strip_prefix(PROGRAM)
        .filter(|rest| rest.is_empty() || rest.starts_with(char::is_whitespace))
}

/// A command with its lines joined where they end in a `\`, as a shell joins them.
fn joined(command: &str) -> String {
    let line = |line: &str| {
        let line = line.trim_end();
        let is_continued = (line.len() - line.trim_end_matches('\\').len()) % 2 == 1;
        if is_continued { line[..line.len() - 1].to_owned() } else { format!("{line}\n") }
    };
    command.lines().map(line).collect()
}

/// The `src` of a tag such as `img src="a.svg" width=400`.
fn source_of_image(tag: &str) -> Option<&str> {
    let (_, mut rest) =
        tag.split_once(char::is_whitespace).filter(|(name, _)| name.eq_ignore_ascii_case("img"))?;
    loop {
        let (names, value) = rest.split_once('=')?;
        let value = value.trim_start();
        let (value, after) = match value.chars().next()? {
            quote @ ('"' | '\'') => value[1..].split_once(quote)?,
            _ => value.split_once(char::is_whitespace).unwrap_or((value.trim_end_matches('/'), "")),
        };
        if names.split_whitespace().next_back()?.eq_ignore_ascii_case("src") {
            return Some(value);
        }
        rest = after;
    }
}
