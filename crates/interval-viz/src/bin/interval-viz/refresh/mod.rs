//! Drawing the images that Markdown pages ask for.

mod markdown;

use std::{
    collections::BTreeMap,
    env, fs, io,
    ops::Bound,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, anyhow, bail};
use encoding_rs::UTF_8;
use interval_viz::internal::{self, Change};
use percent_encoding::percent_decode_str;
use walkdir::{DirEntry, WalkDir};

use self::markdown::{Comment, Intent};
use crate::{
    args::{Args, Command, Grammar, OutputFormat, PROGRAM, Refresh, is_standard_stream},
    input, job,
    messages::{Messages, quoted, shown},
    output::Sink,
};

/// Draws everything before it writes anything, and returns what it has to say.
pub fn run(args: &Refresh, grammar: &mut Grammar, messages: &mut Messages) -> Result<String> {
    let mut pages = Vec::new();
    for path in &args.paths {
        find_pages(path, &mut pages).with_context(|| format!("cannot read {path:?}"))?;
    }
    let mut images = BTreeMap::new();
    for page in pages {
        let text = read_page(&page).with_context(|| format!("cannot read {page:?}"))?;
        for Comment { line, intent } in markdown::comments(text.trim_start_matches('\u{FEFF}')) {
            messages.about(Some(&format!("{}, line {line}", shown(&page))), |messages| match intent {
                Intent::Request { command, image } => {
                    let path = image_path(image.as_deref(), &page)?;
                    add(&mut images, path, draw(operation(&command, grammar)?, &page, messages)?)
                }
                Intent::Broken => bail!(
                    "Markdown does not read this as a comment: put it on lines of its own, and end it with `-->`"
                ),
                Intent::Doubtful(reason) => {
                    messages.warn(format_args!("this comment draws nothing, since {reason}"));
                    Ok(())
                }
            })?;
        }
    }

    let count = images.len();
    let changes =
        images.into_iter().filter_map(|(path, svg)| Change::find(path, Some(svg)).transpose());
    let mut changes: Vec<_> = changes.collect::<Result<_, _>>()?;
    if args.check {
        let page = env::var_os("CARGO_TARGET_DIR")
            .map_or("target".into(), PathBuf::from)
            .join("interval-viz/refresh.html");
        let paths = Vec::from_iter(args.paths.iter().map(|path| shown(path)));
        let accept = format!(
            "interval-viz refresh {}",
            shlex::try_join(paths.iter().map(|path| &**path)).unwrap_or_default()
        );
        // Nothing is written, and the report only prints these.
        changes.iter_mut().for_each(|change| change.path = shown(&change.path).into());
        if let Some(report) = internal::report(&changes, &page, &accept) {
            bail!("the figures are out of date\n{report}");
        }
    }
    changes.iter().try_for_each(Change::apply)?;
    Ok(match count {
        0 => "no page has a comment that starts with `interval-viz`\n".to_owned(),
        1 if changes.is_empty() => "the image is up to date\n".to_owned(),
        _ if changes.is_empty() => format!("all {count} images are up to date\n"),
        _ => changes.iter().map(|change| format!("wrote {}\n", shown(&change.path))).collect(),
    })
}

fn add(images: &mut BTreeMap<PathBuf, String>, path: PathBuf, svg: String) -> Result<()> {
    // Whatever lies under a path is sorted right after it.
    let next = images.range::<Path, _>((Bound::Excluded(&*path), Bound::Unbounded)).next();
    let is_file = |folder: &Path| images.contains_key(folder) || folder.is_file();
    if next.is_some_and(|(next, _)| next.starts_with(&path))
        || path.ancestors().skip(1).any(is_file)
    {
        bail!("the image's path takes a file for a folder");
    }
    if images.insert(path, svg.clone()).is_some_and(|other| other != svg) {
        bail!("another comment draws a different figure into this image");
    }
    Ok(())
}

/// In a folder it passes over what is hidden, built or installed, and follows no link to a folder.
fn find_pages(path: &Path, pages: &mut Vec<PathBuf>) -> io::Result<()> {
    if !fs::metadata(path)?.is_dir() {
        pages.push(path.to_owned());
        return Ok(());
    }
    let is_wanted = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy().to_lowercase();
        if entry.file_type().is_dir() {
            !name.starts_with('.') && name != "target" && name != "node_modules"
        } else {
            name.ends_with(".md") || name.ends_with(".markdown")
        }
    };
    for entry in
        WalkDir::new(path).min_depth(1).sort_by_file_name().into_iter().filter_entry(is_wanted)
    {
        let entry = entry.map_err(|error| {
            let place = shown(error.path().unwrap_or(path));
            io::Error::other(format!("{place}: {}", io::Error::from(error).kind()))
        })?;
        pages.extend((!entry.file_type().is_dir()).then(|| entry.into_path()));
    }
    Ok(())
}

fn read_page(page: &Path) -> Result<String> {
    let bytes = fs::read(page)?;
    let (text, ..) = input::utf16(&bytes).unwrap_or(UTF_8).decode(&bytes);
    // In an encoding that was not recognized, the letters of a comment have NULs between them.
    if text.contains('\0')
        && text.replace('\0', "").matches(PROGRAM).count() > text.matches(PROGRAM).count()
    {
        bail!("its encoding is not known: save it as UTF-8");
    }
    Ok(text.into_owned())
}

/// Where the image of a comment is, from the current folder.
fn image_path(link: Option<&str>, page: &Path) -> Result<PathBuf> {
    let link = link
        .context("no image follows the comment, expected `![text](file.svg)` on the next line")?;
    let file =
        percent_decode_str(link.split(['#', '?']).next().unwrap_or(link)).decode_utf8_lossy();
    let path = beside(page, Path::new(&*file))?;
    let is_svg = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg"));
    if !is_svg || file.contains(|c: char| c == ':' || c.is_control()) || path.is_dir() {
        bail!("the image {} is not a local `.svg` file", quoted(link));
    }
    Ok(path)
}

fn draw(mut args: Box<Args>, page: &Path, messages: &mut Messages) -> Result<String> {
    if args.output.is_some()
        || args.format.is_some_and(|format| format != OutputFormat::Svg)
        || args.input.iter().any(|path| is_standard_stream(path))
    {
        bail!(
            "a comment takes no `-o`, `--format` or standard input: the image says where the SVG goes"
        );
    }
    // Where there are two, a message already says which it is about.
    let name = args.input.first().filter(|_| args.input.len() == 1).map(|path| shown(path));
    for input in &mut args.input {
        *input = Path::new(".").join(beside(page, input)?);
    }
    args.format = Some(OutputFormat::Svg);
    let mut svg = Vec::new();
    messages
        .about(name.as_deref(), |messages| job::run(&args, Sink::Memory(&mut svg), messages))?;
    Ok(String::from_utf8_lossy(&svg).into_owned())
}

fn operation(command: &str, grammar: &mut Grammar) -> Result<Box<Args>> {
    let words = shlex::split(command).context("the comment has a quote that is never closed")?;
    let message = match grammar.read(words.into_iter().map(Into::into)) {
        Ok(Command::Operate(args)) => return Ok(args),
        Ok(_) => String::new(),
        Err(error) => error.to_string(),
    };
    let cause = message.strip_prefix("error: ").and_then(|rest| rest.split("\n\n").next());
    Err(anyhow!(cause.unwrap_or("the comment names no operation").replace(char::is_control, " ")))
}

/// Where a path that counts from `page` leads, from the current folder.
fn beside(page: &Path, path: &Path) -> Result<PathBuf> {
    let here = Path::new(".");
    let inside = internal::confined(&page.with_file_name(path), here).and_then(|real| {
        Ok(real.strip_prefix(internal::confined(here, here)?).map_err(io::Error::other)?.to_owned())
    });
    inside.with_context(|| format!("cannot use {path:?} from the current folder"))
}
