//! The images of Markdown pages.

use std::fs;

use interval_core::Interval;
use interval_viz::Figure;

use crate::folder::Folder;

const GAP: &str = "<!-- interval-viz gap '[1, 4]' '[7, 10]' -->";

fn site(page: &str) -> Folder {
    Folder::with(&[("docs/page.md", page)])
}

fn refresh(folder: &Folder, options: &str) -> Result<String, String> {
    folder.result(&format!("refresh .{options}"))
}

#[test]
fn it_draws_what_the_comments_say_and_then_checks_it() {
    let page = format!(
        "{GAP}\r\n![gap](images/the%20gap.svg)\r\n\r\n```\n{GAP}\n![](code.svg)\n```\n\n`{GAP}` ![](span.svg)\n\n\
         > <!-- interval-viz rows --input ../t.csv\n>      --ends closed -->\n>\n> [![][rota]](x)\n\n[rota]: ../rota.svg#top\n"
    );
    let folder = site(&page);
    let file = |name: &str| folder.path(name);
    fs::write(file("t.csv"), "1,5").unwrap();

    let missing = refresh(&folder, " --check").unwrap_err();
    assert!(
        missing.contains("missing: rota.svg") && missing.ends_with("interval-viz refresh .\n"),
        "{missing}"
    );
    assert!(file("target/interval-viz/refresh.html").exists() && !file("rota.svg").exists());
    assert_eq!(
        refresh(&folder, "").unwrap().replace('\\', "/"),
        "wrote docs/images/the gap.svg\nwrote rota.svg\n"
    );
    let gap = Figure::gap(&Interval::closed(1, 4), &Interval::closed(7, 10));
    assert_eq!(fs::read_to_string(file("docs/images/the gap.svg")).unwrap(), gap.to_svg());
    assert_eq!(refresh(&folder, " --check").unwrap(), "all 2 images are up to date\n");

    fs::write(file("t.csv"), "1,6").unwrap();
    assert!(refresh(&folder, " --check").unwrap_err().contains("it now says `: [1, 6]`"));
    assert_eq!(fs::read_to_string(file("docs/page.md")).unwrap(), page);
}

#[test]
#[cfg(unix)]
fn an_error_names_the_page_and_the_line_and_nothing_is_written() {
    for (comment, image, cause) in [
        (GAP, "![](../../out.svg)", "outside"),
        (GAP, "![](link/out.svg)", "outside"),
        (GAP, "![](page.md)", "not a local `.svg`"),
        (GAP, "![](alias.svg)", "not a local `.svg`"),
        (GAP, "<img src=b.png>\n\n![](logo.svg)", "not a local `.svg`"),
        ("<!-- interval-viz group 1..2", "![](b.svg)", "does not read this as a comment"),
        ("<!-- interval-viz group 1..2 --> ![](b.svg)", "\n![](logo.svg)", "no image follows"),
        (GAP, "![](a.svg/b.svg)", "a file for a folder"),
        (GAP, "Words first. ![](b.svg)", "no image follows"),
        ("<!-- interval-viz span 1..2 3..4 -->", "![](a.svg)", "a different figure"),
        ("<!-- interval-viz group --input link/secret -->", "![](b.svg)", "outside"),
        ("<!-- interval-viz group 1..2 -o c.svg -->", "![](b.svg)", "no `-o`"),
        ("<!-- interval-viz group $(date) -->", "![](b.svg)", "`$(date)`"),
        ("<!-- interval-viz grup 1..2 -->", "![](b.svg)", "grup"),
    ] {
        let folder = site(&format!("{GAP}\n![](a.svg)\n\n{comment}\n{image}\n"));
        let docs = folder.path("docs");
        std::os::unix::fs::symlink(folder.outside(), docs.join("link")).unwrap();
        std::os::unix::fs::symlink("page.md", docs.join("alias.svg")).unwrap();
        let message = refresh(&folder, "").unwrap_err();
        assert!(message.contains("page.md, line 4: ") && message.contains(cause), "{message}");
        assert!(!docs.join("a.svg").exists());
    }
}

#[test]
fn no_comment_outside_code_is_passed_over() {
    let pages = [
        format!("Words.\n\n---\n{GAP}\n![](a.svg)\n\n---\n"),
        format!("---\n{GAP}\n![](a.svg)\n\n---\n"),
        format!("---\ntitle: |\n  ```\n---\n{GAP}\n![](a.svg)\n"),
        format!("{GAP}\n<img src=\"a.svg\" width=\"400\">\n"),
        format!(
            "{GAP}\n\n<p align=center><a href=x><IMG hidden alt='src=b' SRC = a.svg /></a></p>\n"
        ),
        "<!-- interval-viz gap \\\r\n  '[1, 4]' \\ \n  '[7, 10]' -->\n![](a.svg)".to_owned(),
    ];
    let gap = Figure::gap(&Interval::closed(1, 4), &Interval::closed(7, 10)).to_svg();
    for page in pages {
        let folder = site(&page);
        assert!(refresh(&folder, " --check").unwrap_err().contains("a.svg"), "{page}");
        refresh(&folder, "").unwrap();
        assert_eq!(folder.read("docs/a.svg"), gap);
    }
}

#[test]
fn a_warning_names_the_page_and_the_table() {
    let page = format!(
        "---\nnote: {GAP}\n---\n<!-- interval-viz group --input t.csv --ends half-open -->\n![](a.svg)\n\n<!-- Interval-Viz: x -->"
    );
    let folder = site(&page);
    folder.write("docs/t.csv", "1,5\n7,7");
    let warnings = folder.run("refresh .").messages;
    for part in [
        "page.md, line 2: this comment",
        "page.md, line 4: t.csv: the row on line 2",
        "page.md, line 7: this",
    ] {
        assert!(warnings.contains(part), "{warnings}");
    }
}

#[test]
fn a_page_in_utf16_is_read_and_one_in_utf32_is_refused() {
    let page = format!("\u{FEFF}{GAP}\n![](a.svg)\n");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(bytes));
    let utf32 = Vec::from_iter(page.chars().flat_map(|c| u32::from(c).to_le_bytes()));
    for (bytes, cause) in [
        (utf16(&page, u16::to_le_bytes), "missing: a.svg"),
        (utf16(&page, u16::to_be_bytes), "missing: a.svg"),
        (utf16(&page[3..], u16::to_le_bytes), "missing: a.svg"),
        (utf32, "save it as UTF-8"),
    ] {
        let folder = Folder::empty();
        folder.write("page.md", bytes);
        folder.refuses("refresh --check page.md", cause);
    }
}
