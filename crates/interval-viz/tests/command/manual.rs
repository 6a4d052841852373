//! The command lines of the manual do what it shows.

use std::{fs, path::Path};

use crate::folder::Folder;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(Path::new(ROOT).join(path)).unwrap().replace("\r\n", "\n")
}

/// Runs a page's `console` blocks, and returns how many lines ran. `cat` makes the file that it shows,
/// unless the line before it has written that file.
fn run_blocks(page: &str, folder: &Folder) -> usize {
    let blocks = page.split("```console\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    let steps = blocks.flat_map(|block| block.split("$ ").skip(1));
    let run = |step: &&str| {
        let (line, shown) = step.split_once('\n').unwrap();
        match line.split_once(' ').unwrap() {
            ("cat", name) if page.contains(&format!("-o {name}\n$ cat {name}\n")) => {
                assert_eq!(folder.read(name), shown);
            }
            ("cat", name) => folder.write(name, shown),
            ("awk", _) if cfg!(unix) => assert_eq!(folder.shell(line).result().unwrap(), shown),
            ("awk", _) => {}
            ("interval-viz", line) => assert_eq!(folder.gives(line), shown, "{line}"),
            _ => panic!("cannot run {line}"),
        }
    };
    steps.inspect(run).count()
}

#[test]
fn each_command_line_works_and_prints_what_stands_under_it() {
    let docs =
        fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let readmes = ["README.md", "crates/interval-viz/README.md"].map(read);
    let (mut in_blocks, mut in_sentences) = (0, 0);
    for page in docs.filter(|path| path.is_file()).map(read).chain(readmes) {
        let folder = Folder::empty();
        let count = run_blocks(&page, &folder);
        assert_eq!(count, page.matches("\n$ ").count());
        in_blocks += count;
        for rest in page.split("`interval-viz ").skip(1) {
            folder.gives(rest.split('`').next().unwrap());
            in_sentences += 1;
        }
    }
    assert!(in_blocks > 0 && in_sentences > 0);
}

#[test]
fn the_readmes_table_of_operations_is_true() {
    let (readme, folder) = (read("README.md"), Folder::empty());
    let rows = Vec::from_iter(readme.lines().filter(|line| line.starts_with("| [`")));
    assert_eq!(rows.len(), 10);
    for row in rows {
        let code =
            |text: &str| Vec::from_iter(text.split('`').skip(1).step_by(2).map(str::to_owned));
        let (inputs, results) = row.split(" | ").last().unwrap().split_once(" give").unwrap();
        let line = format!(
            "{} '{}' --format result",
            code(row)[0].replace('_', "-"),
            code(inputs).join("' '")
        );
        assert_eq!(Vec::from_iter(folder.gives(&line).lines()), code(results), "{line}");
    }
}
