//! The page that shows old, new and their difference side by side. It needs no other file.

use base64::{Engine, engine::general_purpose::STANDARD};
use resvg::tiny_skia::{ColorU8, Pixmap};

use super::change::Change;
use crate::draw::Painter;

const HEAD: &str = "<!doctype html><meta charset=utf-8><title>Changed figures</title>
<style>
body { font: 15px sans-serif; margin: 2em; background: #f3f4f6; color: #1f2328 }
h2 { font-size: 1em; margin-top: 2em }
div { display: grid; grid-template-columns: repeat(3, 1fr); gap: 1em }
figure { margin: 0 } img { max-width: 100% } li { overflow-wrap: anywhere }
</style>
<h1>Changed figures</h1>";

pub(super) fn html(changes: &[Change], accept: &str) -> String {
    let painter = Painter::system();
    let mut page = format!("{HEAD}\n<p>Accept with <code>{}</code></p>\n", escape(accept));
    if !painter.has_fonts() {
        page += "<p>The machine that made this page has no font, so the pictures lack their text.</p>\n";
    }
    for (index, change) in changes.iter().enumerate() {
        // Files that change alike share a section.
        let is_alike = |it: &&Change| it.old == change.old && it.new == change.new;
        if changes[..index].iter().any(|it| is_alike(&it)) {
            continue;
        }
        let files =
            Vec::from_iter(changes.iter().filter(is_alike).map(|it| escape(&it.to_string())));
        page += &format!("<h2>{}</h2>\n<div>\n", files.join("<br>"));
        for (caption, picture) in
            ["old", "new", "difference"].into_iter().zip(pictures(change, &painter))
        {
            let png = picture.and_then(|it| it.encode_png().ok()).map(|png| STANDARD.encode(png));
            let content = png.map_or("none".to_owned(), |png| {
                format!("<img src='data:image/png;base64,{png}' alt='{caption}'>")
            });
            page += &format!("<figure><figcaption>{caption}</figcaption>{content}</figure>\n");
        }
        let words = String::from_iter(
            change.in_words().iter().map(|it| format!("<li>{}</li>", escape(it))),
        );
        page += &format!("</div>\n<ul>{words}</ul>\n");
    }
    page
}

/// Old, new and their difference: in the light scheme, unless only the dark one has changed.
fn pictures(change: &Change, painter: &Painter) -> [Option<Pixmap>; 3] {
    let both = |scheme: fn(&str) -> String| {
        [&change.old, &change.new].map(|svg| painter.paint(&scheme(svg.as_ref()?), 1))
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

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}
