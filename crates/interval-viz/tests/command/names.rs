//! The names of `--row`.

use crate::folder::{Folder, TOTAL, table, tooltips};

const COMPOSED: &str = "Caf\u{E9}";
const DECOMPOSED: &str = "Cafe\u{301}";

#[test]
fn several_columns_make_up_a_name_and_only_looks_at_the_first() {
    let sheet = table("a,b,c,start,end\nx,p,1,0,5\ny,p,1,0,5\nx,q,,1,2\nx,p,1,3,9");
    let line = "group --input t.csv --row a --row b --row c --ends half-open --only x";
    assert_eq!(
        sheet.gives(&format!("{line} --format csv")),
        "row,row2,row3,start,end,bounds,length,count\nx,p,1,0,9,[),9,2\nx,q,,1,2,[),1,1\n"
    );
    assert_eq!(sheet.gives(&format!("{line} --format bed")), "x\t0\t9\tp\t1\nx\t1\t2\tq\t\n");
    assert!(sheet.gives(line).starts_with("x / p / 1 "));
    sheet.refuses(&format!("{line} --format result"), "`x / p / 1`");
}

#[test]
fn each_of_two_files_has_all_the_columns_of_a_name_or_none() {
    let files = Folder::with(&[
        ("both.csv", "a,b,start,end\nx,p,0,5\nx,q,0,9"),
        ("other.csv", "b,a,start,end\nq,x,0,3"),
        ("none.csv", "start,end\n0,1"),
        ("half.csv", "a,start,end\nx,0,1"),
    ]);
    let line = |file| format!("difference --input both.csv --input {file} --row a --row b {TOTAL}");
    assert_eq!(files.gives(&line("other.csv")), "row,row2,length\nx,p,5\nx,q,6\n");
    assert_eq!(files.gives(&line("none.csv")), "row,row2,length\nx,p,4\nx,q,8\n");
    files.refuses(&line("half.csv"), "half.csv: it has 1 of the 2 `--row` columns");
}

#[test]
fn an_accent_makes_one_name_however_it_is_encoded() {
    let line = format!("group --input t.csv --row 1 --start 2 --end 3 {TOTAL}");
    for [first, second, written] in [
        [COMPOSED, DECOMPOSED, COMPOSED],
        [DECOMPOSED, COMPOSED, COMPOSED],
        [DECOMPOSED, DECOMPOSED, DECOMPOSED],
    ] {
        let cafes = table(&format!("{first},1,5\n{second},3,9"));
        for only in [String::new(), format!("--only {COMPOSED}"), format!("--only {DECOMPOSED}")] {
            assert_eq!(
                cafes.gives(&format!("{line} {only}")),
                format!("row,length\n{written},8\n")
            );
        }
        let svg = cafes
            .gives("rows --input t.csv --category 1 --start 2 --end 3 --ends closed --format svg");
        assert_eq!(tooltips(&svg).iter().filter(|tooltip| tooltip.contains(written)).count(), 2);
    }
    let files = Folder::with(&[
        ("a.bed", &format!("{DECOMPOSED}\t1\t9")),
        ("b.bed", &format!("{COMPOSED}\t5\t9")),
    ]);
    assert_eq!(
        files.gives("difference --input a.bed --input b.bed --format bed"),
        format!("{COMPOSED}\t1\t5\n")
    );
}

#[test]
fn no_control_character_of_a_file_or_a_row_reaches_a_message() {
    let name = "\u{1b}[2Jx\ny\u{7}\u{9b}";
    let files = Folder::with(&[
        (
            &format!("{name}.csv"),
            &format!("who,start,end\n\"{name}\",1,\n\"{name}X\",2,2\n\"{name}x\",1,2"),
        ),
        (&format!("{name}.txt"), "[1, \u{1b}[2J]"),
        (
            &format!("{name}.md"),
            "<!-- interval-viz rows 1..2 -->\n![](a.svg)\n\n<!-- Interval-Viz -->",
        ),
        ("end.csv", &format!("start,end\n2027-03-01,\"2027-03-0{name}\"")),
    ]);
    for line in [
        format!("group --input '{name}.csv' --row who {TOTAL}"),
        format!("group --input '{name}.csv' --row who --ends closed --format result"),
        format!("group --input '{name}.csv' --row who --ends closed --format bed"),
        format!("group --input '{name}.csv' --row '{name}' --ends closed"),
        format!("difference --input '{name}.csv' --input '{name}.txt' --ends half-open"),
        format!("group --input '{name}.none'"),
        format!("group 1..2 -o '{name}/a.svg'"),
        format!("group 1..2 -o 'a.{name}'"),
        format!("group 1..2 --format '{name}'"),
        format!("refresh '{name}.md' --check"),
        "group --input end.csv --ends closed".to_owned(),
    ] {
        let messages = files.run(&line).messages;
        let has_control = messages.contains(|c: char| c.is_control() && c != '\n');
        assert!(
            !messages.is_empty() && !has_control && !messages.contains("x\ny"),
            "{line}: {messages:?}"
        );
    }
}

#[test]
fn names_that_differ_only_in_case_or_spaces_get_a_warning() {
    let rooms = table("room,start,end\nOak 1,1,2\nOAK 1,3,4\n,5,6\nOak  1,7,8\nElm,1,2\n,1,2");
    let line = "complement --input t.csv --row room --ends closed --format csv";
    let warnings =
        rooms.warns(&format!("{line} --only 'Oak 1'"), "1 row whose name is `OAK 1`").messages;
    assert!(
        warnings.contains("2 rows whose name is blank") && warnings.lines().count() == 3,
        "{warnings}"
    );
    rooms.warns(line, "`Oak 1` and `OAK 1` differ only in case or spaces");
    for twin in ["Oak.", "Ｏａｋ"] {
        table(&format!("room,start,end\nOak,1,2\n{twin},3,4")).warns(line, "are kept apart");
    }
    rooms.write("t.csv", "room,start,end\nOak,1,2");
    rooms.write("u.csv", "room,start,end\noak,1,2");
    rooms.warns(
        "difference --input t.csv --input u.csv --row room --ends closed",
        "`Oak` and `oak`",
    );
}

#[test]
fn two_files_that_share_no_name_get_advice_that_combines_them() {
    let folder = Folder::with(&[("a.bed", "chr1\t1\t9\n"), ("b.bed", "1\t5\t20\n")]);
    folder.warns("intersection --input a.bed --input b.bed --format bed", "share no name");
    folder.gives("group --input a.bed --only chr1 --format result -o a");
    folder.gives("group --input b.bed --only 1 --format result -o b");
    assert_eq!(folder.gives("intersection --input a --input b --format result"), "[5, 8]\n");
}

#[test]
fn two_files_are_combined_name_by_name() {
    let files = Folder::with(&[
        ("a.csv", "room,start,end\nA,0,10\nB,0,10"),
        ("b.csv", "start,end,Room\n5,20,C\n5,20,B"),
        ("all.csv", "start,end\n2,4"),
        ("all.txt", "{[2, 3]}"),
        ("other.csv", "venue,start,end\nA,2,4"),
        ("bad.csv", "room,start,end\nA,1,x"),
    ]);
    let line = |operation, a, b| {
        format!("{operation} --input {a} --input {b} --row room --ends half-open --format bed")
    };
    assert_eq!(files.gives(&line("intersection", "a.csv", "b.csv")), "B\t5\t10\n");
    assert_eq!(files.gives(&line("difference", "a.csv", "b.csv")), "A\t0\t10\nB\t0\t5\n");
    assert_eq!(
        files.gives(&line("symmetric-difference", "a.csv", "b.csv")),
        "A\t0\t10\nB\t0\t5\nB\t10\t20\nC\t5\t20\n"
    );
    assert_eq!(files.gives(&(line("difference", "b.csv", "a.csv") + " --only C")), "C\t5\t20\n");

    let for_all = "A\t2\t4\nB\t2\t4\n";
    assert_eq!(files.gives(&line("intersection", "all.csv", "a.csv")), for_all);
    assert_eq!(files.gives(&line("intersection", "a.csv", "all.txt")), for_all);
    assert_eq!(
        files
            .warns(
                &line("intersection", "a.csv", "other.csv"),
                "other.csv: it has no `--row` column"
            )
            .out,
        for_all
    );
    files.refuses(&line("difference", "all.csv", "other.csv"), "neither file has");
    files.refuses(&line("difference", "a.csv", "bad.csv"), "bad.csv: row on line 2");

    let unnamed = "difference --input a.csv --input all.csv --ends half-open";
    assert_eq!(files.gives(&format!("{unnamed} --format result")), "[0, 1]\n[4, 9]\n");
    assert!(files.gives(unnamed).contains("[4, 10)"));
}

#[test]
fn names_of_any_length_are_told_apart() {
    let names =
        (0..20).flat_map(|len| ["a", "b"].map(|first| format!("{first}{}", "x".repeat(len))));
    let [rows, totals] =
        [",0,1\n", ",2\n"].map(|rest| String::from_iter(names.clone().map(|name| name + rest)));
    let line = format!("rows --input t.csv --row 1 --start 2 --end 3 {TOTAL}");
    assert_eq!(table(&rows.repeat(2)).gives(&line), format!("row,length\n{totals}"));
}
