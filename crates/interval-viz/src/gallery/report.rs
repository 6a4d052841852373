//! Telling a person about changes: in a message, and on a page that shows old, new and their
//! difference side by side. The page needs no other file and no script, since the browser draws both
//! images and blends them.

use std::{
    fs,
    path::{self, Path},
};

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use super::{change::Change, files};

/// `.changed` subtracts one image from the other and turns whatever is left black. `.magenta` then
/// colours that, and it is laid over a faint copy of the new image.
const HEAD: &str = "<!doctype html><meta charset=utf-8><title>Changed figures</title>
<style>
body { font: 15px sans-serif; margin: 2em; background: #f3f4f6; color: #1f2328 }
h2 { font-size: 1em; margin-top: 2em }
section { display: flex; flex-wrap: wrap; gap: 1em }
figure { margin: 0 } li { overflow-wrap: anywhere }
.stack { display: inline-grid; isolation: isolate } .stack > * { grid-area: 1 / 1 }
.difference { background: white } .difference > img { opacity: 0.25 }
.magenta { background: #e600a0; mix-blend-mode: multiply }
.changed { background: white; filter: grayscale(1) brightness(99) invert(1); mix-blend-mode: screen }
.changed > div { background: white } .changed > div + div { mix-blend-mode: difference }
img { display: block }
</style>
<h1>Changed figures</h1>";

/// Says what the changes are, if there are any, and writes a `page` that shows them.
#[must_use]
pub fn report(changes: &[Change], page: &Path, accept: &str) -> Option<String> {
    if changes.is_empty() {
        // A page that is left from an earlier failure would mislead.
        _ = fs::remove_file(page);
        return None;
    }
    let mut report = String::new();
    for change in changes {
        report += &format!("{change}\n");
        report.extend(change.in_words().iter().map(|words| format!("    {words}\n")));
    }
    let page = path::absolute(page).unwrap_or(page.to_owned());
    let shown = match files::write(&page, &html(changes, accept)) {
        Ok(()) => format!("See the difference: {}", page.display()),
        Err(error) => format!("Cannot write {}: {error}", page.display()),
    };
    Some(format!("{report}\n{shown}\nAccept it with: {accept}"))
}

fn html(changes: &[Change], accept: &str) -> String {
    let mut page = format!("{HEAD}\n<p>Accept with <code>{}</code></p>\n", escape(accept));
    for (index, change) in changes.iter().enumerate() {
        // Files that change alike share a section.
        let is_alike = |other: &&Change| other.old == change.old && other.new == change.new;
        if changes[..index].iter().any(|earlier| is_alike(&earlier)) {
            continue;
        }
        let files = changes.iter().filter(is_alike).map(|alike| escape(&alike.to_string()));
        let scheme = if change.is_only_in_the_dark() { "dark" } else { "light" };
        page += &format!("<h2>{}</h2>\n", Vec::from_iter(files).join("<br>"));
        page += &format!("<section style='color-scheme: {scheme}'>\n");
        page += &pictures(change);
        page += "</section>\n<ul>";
        page.extend(change.in_words().iter().map(|words| format!("<li>{}</li>", escape(words))));
        page += "</ul>\n";
    }
    page
}

/// Old, new and their difference, as HTML.
fn pictures(Change { old, new, .. }: &Change) -> String {
    let old = old.as_ref().map(|svg| image(svg, "old"));
    let new = new.as_ref().map(|svg| image(svg, "new"));
    let difference = old.as_ref().zip(new.as_ref()).map(|(old, new)| {
        let changed = format!("<div class='stack changed'><div>{old}</div><div>{new}</div></div>");
        format!(
            "<div class='stack difference'>{new}<div class='stack magenta'>{changed}</div></div>"
        )
    });
    let figure = |caption: &str, picture: Option<String>| {
        let picture = picture.unwrap_or("none".to_owned());
        format!("<figure><figcaption>{caption}</figcaption>{picture}</figure>\n")
    };
    figure("old", old) + &figure("new", new) + &figure("difference", difference)
}

/// The old file may hold anything. As an image it can run no script, and style nothing else.
fn image(svg: &str, name: &str) -> String {
    const RESERVED: &AsciiSet =
        &CONTROLS.add(b'%').add(b'#').add(b'\'').add(b'"').add(b'&').add(b'<').add(b'>');

    format!("<img src='data:image/svg+xml,{}' alt='{name}'>", utf8_percent_encode(svg, RESERVED))
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}
