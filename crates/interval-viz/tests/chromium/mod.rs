//! Headless Chromium.

use std::{fs, os::unix::fs::MetadataExt, process::Command};

const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync \
    --disable-background-networking --disable-component-update --dump-dom";

/// Opens a page, and returns the list that a JavaScript `expression` gives once it has loaded.
pub fn evaluate(html: &str, expression: &str, flags: &[&str]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("page.html");
    let script = format!("onload = () => document.body.textContent = ({expression}).join('|')");
    fs::write(&page, format!("{html}<script>{script}</script>")).unwrap();

    let mut chromium = Command::new("chromium");
    chromium.args(FLAGS.split_whitespace()).args(flags);
    chromium.arg(format!("--user-data-dir={}", folder.path().join("profile").display()));
    // Chromium does not start as root with its sandbox on.
    chromium.args((fs::metadata(&page).unwrap().uid() == 0).then_some("--no-sandbox"));
    let dom = String::from_utf8(chromium.arg(&page).output().unwrap().stdout).unwrap();
    let (_, body) = dom.split_once("<body>").unwrap();
    let (body, _) = body.split_once("</body>").unwrap();
    body.split('|').map(str::to_owned).collect()
}
