//! Drawing the images that Markdown pages ask for.

use std::{
    collections::BTreeMap,
    env, fs, io, iter,
    path::{Path, PathBuf},
};

use interval_viz::review::{self, Change};
use percent_encoding::percent_decode_str;
use pulldown_cmark::{Event, Options, Parser, Tag};

use crate::{
    args::{Args, Format, Refresh},
    error::{Failure, quoted, refused},
    operate,
    progress::Progress,
};

/// A comment, and the image that follows it.
struct Request {
    line: usize,
    command: String,
    image: Option<String>,
}

/// Draws everything before it writes anything, and returns what it has to say.
pub fn run(args: &Refresh, progress: &mut Progress) -> Result<String, Failure> {
    let mut pages = Vec::new();
    for path in &args.paths {
        find_pages(path, &mut pages).map_err(|error| Failure::Read(path.clone(), error))?;
    }
    let mut images = BTreeMap::new();
    for page in pages {
        let text = fs::read(&page).map_err(|error| Failure::Read(page.clone(), error))?;
        for request in requests(String::from_utf8_lossy(&text).trim_start_matches('\u{FEFF}')) {
            let drawn = draw(&request, &page, progress).and_then(|(path, svg)| {
                match images.insert(path, svg.clone()) {
                    Some(other) if other != svg => {
                        Err(refused("another comment draws a different figure into this image"))
                    }
                    _ => Ok(()),
                }
            });
            drawn.map_err(|error| Failure::InPage(page.clone(), request.line, error.into()))?;
        }
    }

    let count = images.len();
    let changes =
        images.into_iter().filter_map(|(path, svg)| Change::find(path, Some(svg)).transpose());
    let changes: Vec<_> = changes.collect::<Result<_, _>>()?;
    if args.check {
        let page = env::var_os("CARGO_TARGET_DIR")
            .map_or("target".into(), PathBuf::from)
            .join("interval-viz/refresh.html");
        let paths = Vec::from_iter(args.paths.iter().map(|path| path.to_string_lossy()));
        let accept = format!(
            "interval-viz refresh {}",
            shlex::try_join(paths.iter().map(|it| &**it)).unwrap_or_default()
        );
        if let Some(report) = review::report(&changes, &page, &accept) {
            return Err(refused(format_args!("the figures are out of date\n{report}")));
        }
    }
    changes.iter().try_for_each(Change::apply)?;
    Ok(match count {
        0 => "no page has a comment that starts with `interval-viz`\n".to_owned(),
        _ if changes.is_empty() => format!("all {count} images are up to date\n"),
        _ => changes.iter().map(|change| format!("wrote {}\n", change.path.display())).collect(),
    })
}

/// In a folder it passes over what is hidden, built or installed, and follows no link to a folder.
fn find_pages(path: &Path, pages: &mut Vec<PathBuf>) -> io::Result<()> {
    if !fs::metadata(path)?.is_dir() {
        pages.push(path.to_owned());
        return Ok(());
    }
    let mut entries = fs::read_dir(path)?.collect::<Result<Vec<_>, _>>()?;
    entries.sort_by_key(fs::DirEntry::file_name);
    for entry in entries {
        let name = entry.file_name().to_string_lossy().to_lowercase();
        if entry.file_type()?.is_dir() {
            if !name.starts_with('.') && name != "target" && name != "node_modules" {
                find_pages(&entry.path(), pages)?;
            }
        } else if name.ends_with(".md") || name.ends_with(".markdown") {
            pages.push(entry.path());
        }
    }
    Ok(())
}

fn requests(page: &str) -> Vec<Request> {
    let mut requests = Vec::<Request>::new();
    // The HTML that is not yet looked at, and where it begins. A comment may come in several events.
    let (mut html, mut start) = (String::new(), 0);
    let mut awaits_image = false;
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_FOOTNOTES
        | Options::ENABLE_YAML_STYLE_METADATA_BLOCKS;
    for (event, range) in Parser::new_ext(page, options).into_offset_iter() {
        match event {
            Event::Html(text) | Event::InlineHtml(text) => {
                start = if html.is_empty() { range.start } else { start };
                html += &text;
                while let Some((comment, rest)) =
                    html.split_once("<!--").and_then(|it| it.1.split_once("-->"))
                {
                    let command = comment
                        .trim()
                        .strip_prefix("interval-viz")
                        .filter(|it| it.is_empty() || it.starts_with(char::is_whitespace));
                    if let Some(command) = command {
                        let line = page[..start].matches('\n').count() + 1;
                        requests.push(Request {
                            line,
                            command: command.replace('\r', " "),
                            image: None,
                        });
                        awaits_image = true;
                    }
                    html = rest.to_owned();
                }
                if !html.contains("<!--") {
                    html.clear();
                }
            }
            Event::Start(Tag::Image { dest_url, .. }) if awaits_image => {
                requests
                    .last_mut()
                    .into_iter()
                    .for_each(|it| it.image = Some(dest_url.to_string()));
                awaits_image = false;
            }
            Event::Text(text) | Event::Code(text) => awaits_image &= text.trim().is_empty(),
            _ => {}
        }
    }
    requests
}

/// The image's path from the current folder, and its SVG.
fn draw(
    request: &Request,
    page: &Path,
    progress: &mut Progress,
) -> Result<(PathBuf, String), Failure> {
    let link = request
        .image
        .as_deref()
        .ok_or(refused("no image follows the comment, expected `![text](file.svg)`"))?;
    let file =
        percent_decode_str(link.split(['#', '?']).next().unwrap_or(link)).decode_utf8_lossy();
    let path = beside(page, Path::new(&*file))?;
    let is_svg = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("svg"));
    if !is_svg || file.contains(|c: char| c == ':' || c.is_control()) || path.is_dir() {
        return Err(refused(format_args!("the image {} is not a local `.svg` file", quoted(link))));
    }

    let words = shlex::split(&request.command)
        .ok_or(refused("the comment has a quote that is never closed"))?;
    let mut args =
        Args::read(iter::once("interval-viz".into()).chain(words.into_iter().map(Into::into)))
            .map_err(|error| {
                let message = error.to_string();
                let cause = message.strip_prefix("error: ").and_then(|it| it.split("\n\n").next());
                refused(
                    cause
                        .unwrap_or("the comment names no operation")
                        .replace(|c: char| c.is_control(), " "),
                )
            })?;
    if args.output.is_some()
        || args.format.is_some_and(|it| it != Format::Svg)
        || args.input.as_ref().is_some_and(|it| it == "-")
    {
        return Err(refused(
            "a comment takes no `-o`, `--format` or standard input: the image says where the SVG goes",
        ));
    }
    args.input =
        args.input.map(|input| beside(page, &input)).transpose()?.map(|it| Path::new(".").join(it));
    args.format = Some(Format::Svg);
    Ok((path, String::from_utf8_lossy(&operate::render(&args, progress)?).into_owned()))
}

/// Where a path that counts from `page` leads, from the current folder.
fn beside(page: &Path, path: &Path) -> Result<PathBuf, Failure> {
    let here = Path::new(".");
    let inside = review::confined(&page.with_file_name(path), here).and_then(|real| {
        Ok(real.strip_prefix(review::confined(here, here)?).map_err(io::Error::other)?.to_owned())
    });
    inside.map_err(|error| {
        refused(format_args!("cannot use {path:?} from the current folder: {error}"))
    })
}
