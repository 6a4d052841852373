//! Telling a person about changes.

use std::{
    fs,
    path::{self, Path},
};

use super::{change::Change, files, page};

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
    let shown = match files::write(&page, &page::html(changes, accept)) {
        Ok(()) => format!("See the difference: {}", page.display()),
        Err(error) => format!("Cannot write {}: {error}", page.display()),
    };
    Some(format!("{report}\n{shown}\nAccept it with: {accept}"))
}
