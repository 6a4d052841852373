//! Drawing the images that Markdown pages ask for.

mod markdown;

use std::{
    collections::BTreeMap,
    env, fs, io,
    path::{Path, PathBuf},
};

use interval_viz::internal::{self, Change};
use percent_encoding::percent_decode_str;

use self::markdown::{Comment, Kind};
use crate::{
    args::{Args, Command, Format, Refresh},
    error::{Failure, quoted, refused},
    job,
    output::Sink,
    progress::Progress,
};

/// Draws everything before it writes anything, and returns what it has to say.
pub fn run(args: &Refresh, progress: &mut Progress) -> Result<String, Failure> {
    let mut pages = Vec::new();
    for path in &args.paths {
        find_pages(path, &mut pages).map_err(|error| Failure::Read(path.clone(), error))?;
    }
    let mut images = BTreeMap::new();
    for page in pages {
        let text = fs::read(&page).map_err(|error| Failure::Read(page.clone(), error))?;
        let text = String::from_utf8_lossy(&text);
        for Comment { line, kind } in markdown::comments(text.trim_start_matches('\u{FEFF}')) {
            progress.place = format!("{}, line {line}: ", page.display());
            let done = match kind {
                Kind::Request { command, image } => {
                    draw(&command, image.as_deref(), &page, progress)
                        .and_then(|(path, svg)| add(&mut images, path, svg))
                }
                Kind::Broken => Err(refused(
                    "Markdown does not read this as a comment: put it on lines of its own, and end it with `-->`",
                )),
                Kind::Doubtful(reason) => {
                    progress.warn(format_args!("this comment draws nothing, since {reason}"));
                    Ok(())
                }
            };
            done.map_err(|error| Failure::InPage(page.clone(), line, error.into()))?;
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
        if let Some(report) = internal::report(&changes, &page, &accept) {
            return Err(refused(format_args!("the figures are out of date\n{report}")));
        }
    }
    changes.iter().try_for_each(Change::apply)?;
    Ok(match count {
        0 => "no page has a comment that starts with `interval-viz`\n".to_owned(),
        1 if changes.is_empty() => "the image is up to date\n".to_owned(),
        _ if changes.is_empty() => format!("all {count} images are up to date\n"),
        _ => changes.iter().map(|change| format!("wrote {}\n", change.path.display())).collect(),
    })
}

fn add(images: &mut BTreeMap<PathBuf, String>, path: PathBuf, svg: String) -> Result<(), Failure> {
    let is_nested =
        |other: &PathBuf| *other != path && (other.starts_with(&path) || path.starts_with(other));
    if images.keys().any(is_nested) || path.ancestors().skip(1).any(Path::is_file) {
        Err(refused("the image's path takes a file for a folder"))
    } else if images.insert(path, svg.clone()).is_some_and(|other| other != svg) {
        Err(refused("another comment draws a different figure into this image"))
    } else {
        Ok(())
    }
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

/// The image's path from the current folder, and its SVG.
fn draw(
    command: &str,
    image: Option<&str>,
    page: &Path,
    progress: &mut Progress,
) -> Result<(PathBuf, String), Failure> {
    let link = image.ok_or(refused(
        "no image follows the comment, expected `![text](file.svg)` on the next line",
    ))?;
    let file =
        percent_decode_str(link.split(['#', '?']).next().unwrap_or(link)).decode_utf8_lossy();
    let path = beside(page, Path::new(&*file))?;
    let is_svg = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("svg"));
    if !is_svg || file.contains(|c: char| c == ':' || c.is_control()) || path.is_dir() {
        return Err(refused(format_args!("the image {} is not a local `.svg` file", quoted(link))));
    }

    let mut args = operation(command)?;
    if args.output.is_some()
        || args.format.is_some_and(|it| it != Format::Svg)
        || args.input.iter().any(|it| it == "-")
    {
        return Err(refused(
            "a comment takes no `-o`, `--format` or standard input: the image says where the SVG goes",
        ));
    }
    // Where there are two, a message says which it is about.
    if let [input] = &args.input[..] {
        progress.place += &format!("{}: ", input.display());
    }
    for input in &mut args.input {
        *input = Path::new(".").join(beside(page, input)?);
    }
    args.format = Some(Format::Svg);
    let mut svg = Vec::new();
    job::run(&args, Sink::Memory(&mut svg), progress)?;
    Ok((path, String::from_utf8_lossy(&svg).into_owned()))
}

fn operation(command: &str) -> Result<Box<Args>, Failure> {
    let words =
        shlex::split(command).ok_or(refused("the comment has a quote that is never closed"))?;
    let message = match Command::read(words.into_iter().map(Into::into)) {
        Ok(Command::Operate(args)) => return Ok(args),
        Ok(_) => String::new(),
        Err(error) => error.to_string(),
    };
    let cause = message.strip_prefix("error: ").and_then(|it| it.split("\n\n").next());
    Err(refused(cause.unwrap_or("the comment names no operation").replace(char::is_control, " ")))
}

/// Where a path that counts from `page` leads, from the current folder.
fn beside(page: &Path, path: &Path) -> Result<PathBuf, Failure> {
    let here = Path::new(".");
    let inside = internal::confined(&page.with_file_name(path), here).and_then(|real| {
        Ok(real.strip_prefix(internal::confined(here, here)?).map_err(io::Error::other)?.to_owned())
    });
    inside.map_err(|error| {
        refused(format_args!("cannot use {path:?} from the current folder: {error}"))
    })
}
