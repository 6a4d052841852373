//! A gallery in a user's own project.

#![cfg(unix)]

mod chromium;

use std::{collections::BTreeSet, fs, path::Path, process::Command, thread};

use interval_core::Interval;
use interval_viz::{Figure, Gallery, Row};

fn figure(last: i32) -> Figure {
    Figure::group([Interval::closed(1, last)])
}

fn gallery(folder: &Path, id: &str, names: &[&str]) -> Gallery {
    names.iter().fold(Gallery::new(folder).id(id), |gallery, name| gallery.figure(name, figure(5)))
}

fn images(folder: &Path) -> Vec<String> {
    let names = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut names = Vec::from_iter(names.filter(|name| !name.starts_with(".interval-viz-")));
    names.sort();
    names
}

#[test]
fn only_its_own_images_are_ever_orphans() {
    let temporary = tempfile::tempdir().unwrap();
    let folder = temporary.path();
    fs::write(folder.join("logo.svg"), "<svg/>").unwrap();
    gallery(folder, "a", &["gone", "moved", "kept"]).write().unwrap();
    gallery(folder, "b", &["moved", "other"]).write().unwrap();

    let shorter = gallery(folder, "a", &["kept"]);
    let report = shorter.check().unwrap_err().to_string();
    assert!(report.matches("orphaned: ").count() == 1 && report.contains("gone.svg"), "{report}");
    shorter.write().unwrap();
    assert_eq!(images(folder), ["kept.svg", "logo.svg", "moved.svg", "other.svg"]);
    shorter.check().unwrap();
}

#[test]
fn a_name_is_used_once_and_stays_in_the_folder() {
    let temporary = tempfile::tempdir().unwrap();
    let folder = &temporary.path().join("images");
    fs::create_dir(folder).unwrap();
    std::os::unix::fs::symlink("..", folder.join("link")).unwrap();
    for names in
        [["a", "A"], ["a", "../b"], ["a", "/b"], ["a", "..\\b"], ["a", ""], ["a", "link/b"]]
    {
        assert!(gallery(folder, "a", &names).write().is_err(), "{names:?}");
    }
    assert_eq!(
        (images(temporary.path()), images(folder)),
        (vec!["images".into()], vec!["link".into()])
    );
    gallery(folder, "a", &["sub/v1.2"]).write().unwrap();
    assert!(folder.join("sub/v1.2.svg").exists());
}

#[test]
fn galleries_that_run_at_once_do_not_disturb_each_other() {
    let temporary = tempfile::tempdir().unwrap();
    let folder = temporary.path();
    thread::scope(|scope| {
        for id in ["a", "b", "c"] {
            scope.spawn(move || {
                for round in 0..30 {
                    let gallery = gallery(folder, id, &[&format!("{id}{round}")]);
                    gallery.write().and_then(|()| gallery.check()).unwrap();
                }
            });
        }
    });
    assert_eq!(images(folder), ["a29.svg", "b29.svg", "c29.svg"]);
}

/// It reads the figure from the environment, so that it is built only once.
const USERS_TEST: &str = r#"
use interval_core::Interval;
use interval_viz::{Figure, Gallery};

#[test]
fn figures_are_current() {
    let [name, last] = ["NAME", "LAST"].map(|variable| std::env::var(variable).unwrap());
    let shifts = [Interval::closed(6, 13), Interval::closed(9, last.parse().unwrap())];
    Gallery::new("docs/images").figure(name, Figure::split(shifts).labels(["<b>early", "late"])).assert();
}
"#;

/// How many pixels of a page are magenta in Chromium, which is how a report marks a difference.
fn magenta_pixels(html: &str) -> usize {
    let picture = resvg::tiny_skia::Pixmap::decode_png(&chromium::screenshot(html)).unwrap();
    let pixels = picture.pixels().iter();
    pixels.filter(|pixel| pixel.red() > 150 && pixel.green() < 30 && pixel.blue() > 100).count()
}

/// The page that a failed check names.
fn page_of(report: &str) -> String {
    let page = report.lines().find_map(|line| line.strip_prefix("See the difference: ")).unwrap();
    fs::read_to_string(page).unwrap()
}

/// The report of a gallery that holds `old` and should hold `new`.
fn report_of(old: Figure, new: Figure) -> String {
    let temporary = tempfile::tempdir().unwrap();
    let gallery = |figure| Gallery::new(temporary.path()).figure("figure", figure);
    gallery(old).write().unwrap();
    gallery(new).check().unwrap_err().to_string()
}

fn strips(last: i32) -> Figure {
    let row = |label, last| {
        let ends = (0..30).map(|n| (n * 100, n * 100 + 50)).chain([(3000, last), (4000, 90_000)]);
        Row::new(label, ends.map(|(start, end)| Interval::from(start..end)))
    };
    Figure::rows([row("steady", 3050), row("<b>moved", last)])
}

#[test]
fn a_failure_names_the_row_though_the_pictures_look_alike() {
    assert_eq!(strips(3050).to_text(), strips(3051).to_text());
    let report = report_of(strips(3050), strips(3051));
    assert!(report.contains("the data has changed in the row `<b>moved`\n"), "{report}");
    assert!(!page_of(&report).contains("<b>"));
    assert!(page_of(&report).contains("too small to see"), "{report}");
    assert!(!report_of(strips(3050), strips(3900)).contains("too small to see"));
}

#[test]
#[ignore = "needs Debian's `chromium`"]
fn the_page_marks_only_the_pixels_that_differ() {
    assert_eq!(magenta_pixels(&page_of(&report_of(strips(3050), strips(3051)))), 0);
    assert!(magenta_pixels(&page_of(&report_of(strips(3050), strips(3700)))) > 20);
}

#[test]
#[ignore = "builds a crate, and needs Debian's `chromium`"]
fn a_crate_outside_goes_through_the_life_of_a_figure() {
    let temporary = tempfile::tempdir().unwrap();
    let (root, crates) = (temporary.path(), concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2024'\n[lib]\npath = 'lib.rs'\ndoctest = false\n[dev-dependencies]\n\
         interval-core.path = '{crates}/interval-core'\n\
         interval-viz = {{ path = '{crates}/interval-viz', features = ['testing'] }}"
    );
    fs::write(root.join("Cargo.toml"), manifest).unwrap();
    fs::write(root.join("lib.rs"), USERS_TEST).unwrap();
    fs::copy(format!("{crates}/../Cargo.lock"), root.join("Cargo.lock")).unwrap();
    let test = |name, last, update, script| {
        let mut shell = Command::new("sh");
        shell
            .args(["-c", script, env!("CARGO")])
            .current_dir(root)
            .env("CARGO_TARGET_DIR", concat!(env!("CARGO_TARGET_TMPDIR"), "/user"));
        let output = shell
            .envs([("NAME", name), ("LAST", last), ("INTERVAL_VIZ_UPDATE", update)])
            .output()
            .unwrap();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        if output.status.success() { Ok(()) } else { Err(printed) }
    };
    let cargo = r#""$0" test --offline"#;
    let folder = root.join("docs/images");

    let missing = test("shifts", "17", "", cargo).unwrap_err();
    assert!(
        missing.contains("missing: docs/images/shifts.svg")
            && missing.contains("INTERVAL_VIZ_UPDATE=1 cargo test"),
        "{missing}"
    );
    test("shifts", "17", "1", cargo).unwrap();
    let accepted = fs::read_to_string(folder.join("shifts.svg")).unwrap();

    let changed = test("shifts", "20", "", cargo).unwrap_err();
    assert!(changed.contains("it no longer says `late: [9, 17]`"), "{changed}");
    assert!(changed.contains("the data has changed in the rows `late`, `piece`"), "{changed}");
    assert!(magenta_pixels(&page_of(&changed)) > 1000);

    let crates_with = |features: &str| {
        let mut tree = Command::new(env!("CARGO"));
        tree.args(["tree", "--offline", "--package=interval-viz", "--edges=normal,build"]);
        let tree = tree.args(["--prefix=none", "--features", features]).output().unwrap().stdout;
        let tree = String::from_utf8(tree).unwrap();
        BTreeSet::from_iter(tree.lines().map(|line| line.trim_end_matches(" (*)").to_owned())).len()
    };
    assert!((1..=20).contains(&(crates_with("testing") - crates_with(""))));

    // The shell limits the size of any file that the test writes.
    let cut_short = r#"program=$("$0" test --offline --no-run 2>&1 | sed -n 's/.*Executable.*(\(.*\))/\1/p'); ulimit -f 2; trap '' XFSZ; "$program""#;
    assert!(test("shifts", "20", "1", cut_short).unwrap_err().contains("cannot update"));
    assert_eq!(fs::read_to_string(folder.join("shifts.svg")).unwrap(), accepted);

    for file in fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path()) {
        fs::write(&file, fs::read_to_string(&file).unwrap().replace('\n', "\r\n")).unwrap();
    }
    test("shifts", "17", "", cargo).unwrap();
    assert!(
        test("rota", "17", "", cargo).unwrap_err().contains("orphaned: docs/images/shifts.svg")
    );
    test("rota", "17", "1", cargo).unwrap();
    assert_eq!(images(&folder), ["rota.svg"]);
}

/// The sample stands for a file in a user's repository, so it never changes.
#[test]
fn a_stored_list_of_images_is_read() {
    let temporary = tempfile::tempdir().unwrap();
    let folder = temporary.path();
    let list = include_str!("samples/gallery-list.txt");
    fs::write(folder.join(".interval-viz-foobar-bf9cf968"), list).unwrap();
    fs::create_dir(folder.join("sub")).unwrap();
    for name in ["größe 1.svg", "sub/v1.2.svg", "logo.svg"] {
        fs::write(folder.join(name), "<svg/>").unwrap();
    }

    gallery(folder, "foobar", &["new"]).write().unwrap();
    assert!(!folder.join("sub/v1.2.svg").exists() && !folder.join("größe 1.svg").exists());
    assert!(folder.join("logo.svg").exists());
}
