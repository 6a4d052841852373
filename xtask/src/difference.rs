//! The page that shows old, new and their difference side by side.

use std::{
    fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result};
use resvg::{
    tiny_skia::{ColorU8, Pixmap, Transform},
    usvg::{FontdbResolver, Options, Resolvers, Tree},
};

use crate::store::Mismatch;

const HEAD: &str = "<!doctype html><meta charset=utf-8><title>Changed figures</title>
<style>
body { font: 15px sans-serif; margin: 2em; background: #f3f4f6; color: #1f2328 }
h2 { font-size: 1em; margin-top: 2em }
div { display: grid; grid-template-columns: repeat(3, 1fr); gap: 1em }
figure { margin: 0 } img { max-width: 100% } pre { white-space: pre-wrap; overflow-wrap: anywhere }
</style>
<h1>Changed figures</h1>";

/// Replaces the content of `folder` with the page and its pictures, and returns the page's path.
pub(crate) fn write(folder: &Path, mismatches: &[Mismatch], accept: &str) -> Result<PathBuf> {
    let resolvers = Resolvers { font: &FontdbResolver::system(), ..Resolvers::default() };
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    fs::create_dir_all(folder).with_context(|| format!("cannot create {folder:?}"))?;

    let mut page = format!("{HEAD}\n<p>Accept with <code>{accept}</code></p>\n");
    for (index, mismatch) in mismatches.iter().enumerate() {
        // An image and its snapshot usually change alike, and then share a section.
        let is_alike = |it: &&Mismatch| it.old == mismatch.old && it.new == mismatch.new;
        if mismatches[..index].iter().any(|it| is_alike(&it)) {
            continue;
        }
        let files: Vec<_> =
            mismatches.iter().filter(is_alike).map(|it| escape(&it.to_string())).collect();
        page += &format!("<h2>{}</h2>\n<div>\n", files.join("<br>"));
        for (caption, picture) in
            ["old", "new", "difference"].into_iter().zip(pictures(mismatch, &resolvers))
        {
            let mut content = "none".to_owned();
            if let Some(picture) = picture {
                picture.save_png(folder.join(format!("{index}-{caption}.png")))?;
                content = format!("<img src='{index}-{caption}.png' alt='{caption}'>");
            }
            page += &format!("<figure><figcaption>{caption}</figcaption>{content}</figure>\n");
        }
        page += &format!("</div>\n<pre>{}</pre>\n", escape(&first_changed_line(mismatch)));
    }
    let path = folder.join("index.html");
    fs::write(&path, page)?;
    Ok(path)
}

/// Old, new and their difference: in the light scheme, unless only the dark one has changed.
fn pictures(mismatch: &Mismatch, resolvers: &Resolvers<'_>) -> [Option<Pixmap>; 3] {
    let both = |scheme: fn(&str) -> String| {
        [&mismatch.old, &mismatch.new].map(|svg| render(&scheme(svg.as_ref()?), resolvers))
    };
    let [old, new] = match both(str::to_owned) {
        [old, new] if old == new => both(in_the_dark),
        light => light,
    };
    let difference = old.as_ref().zip(new.as_ref()).and_then(|(old, new)| difference(old, new));
    [old, new, difference]
}

/// Takes the dark rules out of their media query, which resvg does not read.
fn in_the_dark(svg: &str) -> String {
    svg.replace("@media (prefers-color-scheme: dark) {", "").replace("}</style>", "</style>")
}

fn render(svg: &str, resolvers: &Resolvers<'_>) -> Option<Pixmap> {
    let tree = Tree::from_str(svg, &Options::default(), resolvers).ok()?;
    let size = tree.size().to_int_size();
    let mut pixmap = Pixmap::new(size.width(), size.height())?;
    resvg::render(&tree, Transform::identity(), &mut pixmap.as_mut());
    Some(pixmap)
}

/// Magenta where the pixels differ, over a faint copy of the rest.
fn difference(old: &Pixmap, new: &Pixmap) -> Option<Pixmap> {
    let width = old.width().max(new.width());
    let mut picture = Pixmap::new(width, old.height().max(new.height()))?;
    for (index, pixel) in (0..).zip(picture.pixels_mut()) {
        let (x, y) = (index % width, index / width);
        let [before, after] = [old, new].map(|it| it.pixel(x, y).filter(|_| x < it.width()));
        let faint = after.map_or(255, |it| 192 + it.demultiply().green() / 4);
        let [red, green, blue] = if before == after { [faint; 3] } else { [230, 0, 160] };
        *pixel = ColorU8::from_rgba(red, green, blue, 255).premultiply();
    }
    Some(picture)
}

/// This shows a change that no pixel does, such as one in a tooltip.
fn first_changed_line(Mismatch { old, new, .. }: &Mismatch) -> String {
    let mut pairs = old.iter().flat_map(|it| it.lines()).zip(new.iter().flat_map(|it| it.lines()));
    pairs
        .find(|(old, new)| old != new)
        .map_or(String::new(), |(old, new)| format!("- {old:.300}\n+ {new:.300}"))
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}
