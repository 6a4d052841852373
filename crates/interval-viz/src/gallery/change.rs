//! A file that is not what its figure draws, and saying so.

use std::{collections::HashSet, fmt, fs, path::PathBuf};

use super::{error::GalleryError, files};
use crate::typography;

/// A file that is not as it should be.
#[derive(Clone, Debug)]
pub struct Change {
    /// The file.
    pub path: PathBuf,
    /// What it holds, unless it is missing.
    pub old: Option<String>,
    /// What it should hold, unless it is an orphan.
    pub new: Option<String>,
}

impl Change {
    /// Compares a file with what it should hold.
    ///
    /// # Errors
    ///
    /// Fails if it cannot be read.
    pub fn find(path: PathBuf, new: Option<String>) -> Result<Option<Self>, GalleryError> {
        let old = files::read(&path).map_err(GalleryError::at("read", &path))?;
        Ok((old != new).then_some(Self { path, old, new }))
    }

    /// Writes the file, with its folders, or deletes it.
    ///
    /// # Errors
    ///
    /// Fails if that cannot be done.
    pub fn apply(&self) -> Result<(), GalleryError> {
        let done = match &self.new {
            Some(text) => files::write(&self.path, text),
            None => fs::remove_file(&self.path),
        };
        done.map_err(GalleryError::at("update", &self.path))
    }

    /// How the new figure differs from the old, if there are both.
    pub(super) fn in_words(&self) -> Vec<String> {
        let (Some(old), Some(new)) = (&self.old, &self.new) else { return Vec::new() };
        let mut words = Vec::new();
        let rows = rows_with_other_data(old, new);
        if !rows.is_empty() {
            let noun = if rows.len() == 1 { "row" } else { "rows" };
            words.push(format!("the data has changed in the {noun} {}", listed(&rows)));
        }
        if !rows.is_empty() && drawn_lines(old).eq(drawn_lines(new)) {
            let advice = "a snapshot of `to_snapshot` lists the intervals";
            words.push(format!("the change is too small to see in the picture; {advice}"));
        }
        if let [Some(from), Some(to)] = [size(old), size(new)]
            && from != to
        {
            words.push(format!("the size goes from {from} to {to}"));
        }
        let [before, after] = [old, new].map(|svg| texts(svg, &["<text", "<title"]));
        for (verb, only) in
            [("no longer says", lacking(&before, &after)), ("now says", lacking(&after, &before))]
        {
            words.extend((!only.is_empty()).then(|| format!("it {verb} {}", listed(&only))));
        }
        if words.is_empty() {
            words.push("the words are the same, and the shapes or colours are not".to_owned());
        }
        words.iter().map(|sentence| typography::harmless(sentence)).collect()
    }

    /// Whether the two look the same in the light scheme, since only their dark colours differ.
    pub(super) fn is_only_in_the_dark(&self) -> bool {
        let in_light = |svg: &String| {
            let lines = svg.lines().filter(|line| !line.starts_with('.'));
            let words = lines.flat_map(|line| line.split([' ', '"']));
            Vec::from_iter(words.filter(|word| !word.starts_with("iv-")).map(str::to_owned))
        };
        self.old.as_ref().map(in_light) == self.new.as_ref().map(in_light)
    }
}

/// The names of the rows whose checksums differ. An image of an earlier release has none to compare.
fn rows_with_other_data(old: &str, new: &str) -> Vec<String> {
    let [before, after] = [old, new].map(|svg| texts(svg, &["<metadata"]));
    let (mut rows, mut seen) = (Vec::new(), HashSet::new());
    if !before.is_empty() {
        for line in [lacking(&after, &before), lacking(&before, &after)].concat() {
            let name = line.split_once(' ').map_or("", |(_, name)| name).to_owned();
            rows.extend(seen.insert(name.clone()).then_some(name));
        }
    }
    rows
}

fn drawn_lines(svg: &str) -> impl Iterator<Item = &str> {
    svg.lines().filter(|line| !line.starts_with("<metadata"))
}

/// Those of the `texts` that the `others` lack.
fn lacking(texts: &[String], others: &[String]) -> Vec<String> {
    let others = HashSet::<_>::from_iter(others);
    texts.iter().filter(|text| !others.contains(text)).cloned().collect()
}

fn listed(texts: &[String]) -> String {
    const MOST: usize = 4;

    let first =
        Vec::from_iter(texts.iter().take(MOST).map(|text| format!("`{}`", shortened(text))));
    match texts.len() - first.len() {
        0 => first.join(", "),
        others => format!("{} and {others} more", first.join(", ")),
    }
}

/// A long text loses its middle, since a change is as likely in the ends at its close as in its name.
fn shortened(text: &str) -> String {
    const KEPT: usize = 70;

    let len = text.chars().count();
    match len > 2 * KEPT {
        true => format!("{text:.KEPT$}…{}", String::from_iter(text.chars().skip(len - KEPT))),
        false => text.to_owned(),
    }
}

impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let state = match (&self.old, &self.new) {
            (None, _) => "missing",
            (_, None) => "orphaned",
            _ => "changed",
        };
        write!(f, "{state}: {}", typography::harmless(&self.path.to_string_lossy()))
    }
}

fn size(svg: &str) -> Option<String> {
    Some(svg.split_once("viewBox=\"0 0 ")?.1.split_once('"')?.0.replace(' ', " × "))
}

/// The texts of the elements that open with one of the `tags`, each once. A figure has one element a line.
fn texts(svg: &str, tags: &[&str]) -> Vec<String> {
    let mut texts = Vec::new();
    for line in svg.lines().filter(|line| tags.iter().any(|tag| line.starts_with(tag))) {
        let text = line.split(['>', '<']).nth(2).unwrap_or_default();
        let text = text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
        texts.extend((!texts.contains(&text)).then_some(text));
    }
    texts
}
