//! Large input takes little memory, and so does refusing input that is past a limit.

#![cfg(target_os = "linux")]

use crate::folder::{Folder, gzip, points};

/// The refusal of a gigabyte: `start`, and then `filler` again and again.
fn refusal(name: &str, start: &str, filler: &str) -> String {
    let member = gzip(filler.repeat((1 << 20) / filler.len()).as_bytes());
    let folder = Folder::reading(name, [gzip(start.as_bytes()), member.repeat(1000)].concat());
    let script = format!(r#"ulimit -v 200000; "$0" group --max-rows 1000 --input {name}"#);
    folder.shell(&script).result().unwrap_err()
}

#[test]
fn a_small_file_that_unpacks_past_a_limit_is_refused() {
    for (name, start, filler, cause) in [
        ("a.gz", "[1, 2]\n", "9", "line 2: the line is too long"),
        ("a.gz", "", "\0", "not text"),
        ("a.gz", "", "[1, 2]\n", "line 1001: there are more than 1000 rows"),
        ("a.bed.gz", "", "c\t1\t2\n", "line 1001: there are more than 1000 rows"),
        ("a.bed.gz", "c\t1\t2\n", "\t", "line 2: the line is too long"),
    ] {
        let message = refusal(name, start, filler);
        assert!(message.contains(cause), "{message}");
    }
    let open_quote = format!("start,end\n1,\"{}", "2\n".repeat(1 << 20));
    assert!(
        Folder::reading("a.csv", open_quote)
            .result("group --ends closed")
            .unwrap_err()
            .contains("not closed within 1 MiB")
    );
}

#[test]
fn a_comment_may_be_of_any_length_and_a_line_as_long_as_the_limit() {
    let (comment, space) = ("\0x".repeat(2 << 20), " ".repeat((1 << 20) - 6));
    let text = format!("[1, 2] #{comment}\r\n[3, 4]{space}\r\n");
    assert_eq!(
        Folder::reading("a.txt", &text).result("group --format result").unwrap(),
        "[1, 4]\n"
    );
    assert!(
        Folder::reading("a.txt", text + "[5, 6] " + &space)
            .result("group")
            .unwrap_err()
            .contains("line 3")
    );
}

#[test]
#[ignore = "slow in a debug build"]
fn more_than_a_million_names_are_refused_in_little_memory() {
    let bed = String::from_iter((0..=1_000_000).map(|n| format!("c{n}\t1\t2\n")));
    let script = r#"ulimit -v 200000; "$0" group --input a.bed --format bed"#;
    let message = Folder::with(&[("a.bed", &bed)]).shell(script).result().unwrap_err();
    assert!(message.contains("line 1000001: there are more than 1000000"));
}

#[test]
fn a_cut_off_gzip_file_is_an_error() {
    let whole = gzip(b"[1, 2]\n[3, 4]\n");
    assert!(
        Folder::reading("a.gz", &whole[..whole.len() - 4])
            .result("group")
            .unwrap_err()
            .contains("cannot read")
    );
}

#[test]
fn a_row_that_starts_like_a_comment_is_never_skipped() {
    let group = |row: &str| {
        Folder::reading("a.csv", format!("id,start,end,note\n#1,1,2\n{row}\n"))
            .result("group --ends closed --format result")
    };
    assert_eq!(group("#2,5,6,\"two\nlines\"").unwrap(), "[1, 2]\n[5, 6]\n");
    assert!(group("#2,5,6\0").unwrap_err().contains("line 3: this is not text"));
    assert!(group(&format!("#2,5,6{}", " ".repeat(1 << 20))).unwrap_err().contains("too long"));
    for comment in ["# a,\"b", "# a,\0", "#\0"] {
        assert_eq!(group(comment).unwrap(), "[1, 2]\n");
    }
}

#[test]
fn a_thousand_rows_are_drawn_and_more_are_named() {
    let table = |rows| String::from_iter((0..rows).map(|n| format!("c{n}\t1\t2\n")));
    assert!(Folder::reading("a.bed", table(1000)).result("rows").unwrap().contains("c999"));
    assert_eq!(
        Folder::reading("a.bed", table(1001)).result("group --format bed").unwrap(),
        table(1001)
    );
    let message = Folder::reading("a.bed", table(1001)).result("rows").unwrap_err();
    assert!(
        message.contains("more than 1000 different rows") && message.contains("c0"),
        "{message}"
    );
    assert_eq!(
        Folder::reading("a.bed", table(1002)).result("group --only c1001 --format result").unwrap(),
        "[1, 1]\n"
    );
}

#[test]
#[ignore = "slow in a debug build"]
fn a_million_lines_make_one_small_figure() {
    let svg = Folder::piping(points(1_000_000).as_bytes()).result("group --format svg").unwrap();
    assert!(svg.len() < 20_000 && svg.contains("1,000,000 intervals → 1,000,000 groups"));
}

/// The output of a command line that has 100 MB of memory, with the program itself counted in.
fn in_little_memory(table: &str, line: &str) -> String {
    let unnamed = String::from_iter((0..40_000).map(|n| format!("{},{}\n", 3 * n, 3 * n + 2)));
    let folder =
        Folder::with(&[("t.csv", table), ("unnamed.csv", &format!("start,end\n{unnamed}"))]);
    folder
        .shell(&format!(r#"ulimit -v 100000; "$0" {line} --input t.csv --row n --ends half-open"#))
        .result()
        .unwrap()
}

#[test]
#[ignore = "slow in a debug build"]
fn the_labels_of_nested_rows_are_not_listed_for_each_piece_of_a_strip() {
    let rows = (0..10_000).map(|n| format!("{},label{n},{n},{}\n", n % 2, 20_000 - n));
    let svg = in_little_memory(
        &format!("n,l,start,end\n{}", String::from_iter(rows)),
        "split --label l --format svg",
    );
    assert!(svg.contains("up to 5,000 deep"), "{svg}");
}

#[test]
#[ignore = "slow in a debug build"]
fn one_name_is_finished_before_the_next() {
    // The results of all these names together would take 200 MB.
    let rows = String::from_iter((0..200).map(|n| format!("name{n},0,1\n")));
    let totals = in_little_memory(
        &format!("n,start,end\n{rows}"),
        "difference --input unnamed.csv --total --format csv",
    );
    assert_eq!(totals.lines().filter(|line| line.ends_with(",79999")).count(), 200);
}
