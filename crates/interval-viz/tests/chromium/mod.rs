//! Headless Chromium.

use std::{fs, os::unix::fs::MetadataExt, process::Command};

const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync \
    --disable-background-networking --disable-component-update";

/// Opens a page, and returns the list that a JavaScript `expression` gives once it has loaded.
#[allow(dead_code, reason = "each test program needs just one of these")]
pub fn evaluate(html: &str, expression: &str, flags: &[&str]) -> Vec<String> {
    let script = format!("onload = () => document.body.textContent = ({expression}).join('|')");
    let dom = open(&format!("{html}<script>{script}</script>"), &[flags, &["--dump-dom"]].concat());
    let (_, body) = dom.split_once("<body>").unwrap();
    let (body, _) = body.split_once("</body>").unwrap();
    body.split('|').map(str::to_owned).collect()
}

/// Returns a PNG of the top of a page.
#[allow(dead_code, reason = "each test program needs just one of these")]
pub fn screenshot(html: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let picture = folder.path().join("page.png");
    open(html, &["--window-size=2400,900", &format!("--screenshot={}", picture.display())]);
    fs::read(picture).unwrap()
}

/// Returns what Chromium prints.
fn open(html: &str, flags: &[&str]) -> String {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("page.html");
    fs::write(&page, html).unwrap();

    let mut chromium = Command::new("chromium");
    chromium.args(FLAGS.split_whitespace()).args(flags);
    chromium.arg(format!("--user-data-dir={}", folder.path().join("profile").display()));
    // Chromium does not start as root with its sandbox on.
    chromium.args((fs::metadata(&page).unwrap().uid() == 0).then_some("--no-sandbox"));
    String::from_utf8(chromium.arg(&page).output().unwrap().stdout).unwrap()
}
