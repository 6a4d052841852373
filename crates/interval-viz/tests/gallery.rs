//! A gallery in a user's own project.

#![cfg(unix)]

mod chromium;

use std::{fs, path::Path, process::Command, thread};

use interval_core::Interval;
use interval_viz::{Figure, Gallery};

fn figure(last: i32) -> Figure {
    Figure::group([Interval::closed(1, last)])
}

fn gallery(folder: &Path, id: &str, names: &[&str]) -> Gallery {
    names.iter().fold(Gallery::new(folder).id(id), |gallery, name| gallery.figure(name, figure(5)))
}

fn images(folder: &Path) -> Vec<String> {
    let names =
        fs::read_dir(folder).unwrap().map(|it| it.unwrap().file_name().into_string().unwrap());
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
    let [name, last] = ["NAME", "LAST"].map(|it| std::env::var(it).unwrap());
    let shifts = [Interval::closed(6, 13), Interval::closed(9, last.parse().unwrap())];
    Gallery::new("docs/images").figure(name, Figure::split(shifts).labels(["<b>early", "late"])).assert();
}
"#;

/// For each picture, its name and whether it has many magenta pixels.
const PICTURES: &str = "[...document.images].map((image) => {
    const { naturalWidth: width, naturalHeight: height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    const pixels = new Uint32Array(canvas.getImageData(0, 0, width, height).data.buffer);
    return `${image.alt} ${width} ${pixels.filter((it) => it == 0xffa000e6).length > 1000}`;
}).concat(document.querySelectorAll('b').length)";

#[test]
#[ignore = "builds a crate, and needs Debian's `chromium`"]
fn a_crate_outside_goes_through_the_life_of_a_figure() {
    let temporary = tempfile::tempdir().unwrap();
    let (root, crates) = (temporary.path(), concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2024'\n[lib]\npath = 'lib.rs'\ndoctest = false\n[dev-dependencies]\n\
         interval-core.path = '{crates}/interval-core'\n\
         interval-viz = {{ path = '{crates}/interval-viz', features = ['gallery'] }}"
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
    let page = changed.lines().find_map(|line| line.strip_prefix("See the difference: ")).unwrap();
    let found = chromium::evaluate(&fs::read_to_string(page).unwrap(), PICTURES, &[]);
    assert_eq!(found, ["old 680 false", "new 680 false", "difference 680 true", "0"]);

    // The shell limits the size of any file that the test writes.
    let cut_short = r#"program=$("$0" test --offline --no-run 2>&1 | sed -n 's/.*Executable.*(\(.*\))/\1/p'); ulimit -f 2; trap '' XFSZ; "$program""#;
    assert!(test("shifts", "20", "1", cut_short).unwrap_err().contains("cannot update"));
    assert_eq!(fs::read_to_string(folder.join("shifts.svg")).unwrap(), accepted);

    for file in fs::read_dir(&folder).unwrap().map(|it| it.unwrap().path()) {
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
