//! The habits of a command.

use crate::folder::Folder;

#[test]
fn each_operation_has_a_line_of_help_and_examples_that_run() {
    let bookings = "room,meeting,start,end\nA,x,1,5\n";
    let folder = Folder::with(&[
        ("bookings.csv", bookings),
        ("hours.csv", "0,9"),
        ("sheet.csv", "person,project,start,end\nSales,Website,2027-03-01,2027-03-02\n"),
        ("genes.bed", "c 1 5"),
        ("peaks.bed", "c 2 7"),
    ]);
    let help = folder.gives("--help");
    let operations = "intersection span union gap minus difference symmetric-difference relation group complement split rows";
    for operation in operations.split(' ') {
        let line =
            help.lines().find_map(|line| line.strip_prefix(&format!("  {operation} "))).unwrap();
        let own = folder.gives(&format!("{operation} --help"));
        assert!(line.split_whitespace().count() > 4 && own.starts_with(line.trim()), "{own}");
        for (option, owners) in [
            ("--gap <", "group"),
            ("--within <", "rows group split complement"),
            ("--marker <", "rows"),
        ] {
            assert_eq!(
                own.contains(option),
                owners.split(' ').any(|owner| owner == operation),
                "{own}"
            );
        }
        let examples =
            Vec::from_iter(own.lines().filter_map(|line| line.strip_prefix("  interval-viz ")));
        assert!(
            !examples.is_empty() && examples.iter().all(|example| example.starts_with(operation))
        );
        examples.iter().for_each(|example| _ = folder.gives(example));
    }
}

#[test]
fn options_may_stand_on_either_side_of_the_operation() {
    let folder = Folder::with(&[("group", "[1, 9]"), ("b", "[3, 9]")]);
    for line in [
        "--input group --format result difference --input b",
        "--format=result --domain int -o - difference '[1, 9]' '[3, 9]'",
        "--format result -- difference 1..10 3..10",
    ] {
        assert_eq!(folder.gives(line), "[1, 2]\n");
    }
    assert!(folder.gives("--title split gap 1..2 4..5").starts_with("split\n"));
    folder.refuses("--input b", "Usage");
    folder.refuses("group --input b --input b", "twice for `intersection`");
    assert_eq!(
        folder.gives("gap --version").split(' ').next_back(),
        folder.gives("--version").split(' ').next_back()
    );
}

#[test]
fn completions_know_the_operations_and_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = Folder::empty().gives(&format!("completions {shell}"));
        assert!(
            script.contains("symmetric-difference") && script.contains("keep-adjacent"),
            "{shell}"
        );
    }
}
