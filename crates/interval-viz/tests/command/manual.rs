//! The command lines of the manual do what it shows.

use crate::Folder;

#[test]
fn each_command_line_prints_what_stands_under_it() {
    let page =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/command.md"))
            .unwrap();
    let (page, folder, mut count) = (page.replace("\r\n", "\n"), Folder::with(&[]), 0);
    let blocks = page.split("```console\n").skip(1).map(|it| it.split("```").next().unwrap());
    for step in blocks.flat_map(|block| block.split("$ ").skip(1)) {
        let (line, shown) = step.split_once('\n').unwrap();
        match line.split_once(' ').unwrap() {
            ("cat", name) => folder.write(name, shown),
            ("interval-viz", line) => assert_eq!(folder.gives(line), shown, "{line}"),
            _ => panic!("cannot run {line}"),
        }
        count += 1;
    }
    assert_eq!(count, page.matches("\n$ ").count());
}
