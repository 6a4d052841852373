//! Finding the comments in a Markdown page that ask for a figure.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// A comment, and the image that follows it at once.
pub struct Request {
    pub line: usize,
    pub command: String,
    pub image: Option<String>,
}

pub fn requests(page: &str) -> Vec<Request> {
    let mut finder = Finder { requests: Vec::new(), awaits_image: false };
    let line = |offset| page[..offset].matches('\n').count() + 1;
    // A block of HTML comes a line at a time.
    let mut block = String::new();
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_FOOTNOTES
        | Options::ENABLE_YAML_STYLE_METADATA_BLOCKS;
    for (event, range) in Parser::new_ext(page, options).into_offset_iter() {
        match event {
            Event::Start(Tag::HtmlBlock) => block.clear(),
            Event::Html(html) => block += &html,
            Event::End(TagEnd::HtmlBlock) => finder.html(&block, line(range.start)),
            Event::InlineHtml(html) => finder.html(&html, line(range.start)),
            Event::Start(Tag::Image { dest_url, .. }) if finder.awaits_image => {
                finder
                    .requests
                    .last_mut()
                    .into_iter()
                    .for_each(|it| it.image = Some(dest_url.to_string()));
                finder.awaits_image = false;
            }
            Event::Text(text) | Event::Code(text) => finder.pass(&text),
            _ => {}
        }
    }
    finder.requests
}

struct Finder {
    requests: Vec<Request>,
    awaits_image: bool,
}

impl Finder {
    /// Anything between a comment and an image means that the image is not the comment's.
    fn pass(&mut self, text: &str) {
        self.awaits_image &= text.trim().is_empty();
    }

    fn html(&mut self, html: &str, first_line: usize) {
        let opening = html.trim_start().to_lowercase();
        let is_code =
            ["<pre", "<script", "<style", "<textarea"].iter().any(|tag| opening.starts_with(tag));
        let mut rest = html;
        while !is_code
            && let Some((before, (comment, after))) = rest
                .split_once("<!--")
                .and_then(|(before, it)| Some((before, it.split_once("-->")?)))
        {
            self.pass(before);
            let command = comment.trim().strip_prefix("interval-viz");
            if let Some(command) =
                command.filter(|it| it.is_empty() || it.starts_with(char::is_whitespace))
            {
                let line = first_line
                    + html[..html.len() - rest.len() + before.len()].matches('\n').count();
                self.requests.push(Request {
                    line,
                    command: command.replace('\r', " "),
                    image: None,
                });
                self.awaits_image = true;
            }
            rest = after;
        }
        self.pass(rest);
    }
}
