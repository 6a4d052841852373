//! What is written, as a table or as a figure.

use serde_json::json;

use crate::folder::{Folder, table};

const STAYS: &str = "room,guest,start,end
B,x,2027-03-04,2027-03-08
A,y,2027-03-01,2027-03-02
B,z,2027-03-01,2027-03-05
B,,2027-03-10,
";

/// The lines under the header.
fn body(folder: &Folder, line: &str) -> String {
    folder.gives(&format!("{line} --format csv")).split_once('\n').unwrap().1.to_owned()
}

#[test]
fn each_name_is_worked_out_apart_in_the_order_of_the_input() {
    let stays = table(STAYS);
    let line =
        |operation| format!("{operation} --input t.csv --row room --label guest --ends half-open");
    assert_eq!(
        stays.gives(&(line("split") + " --format csv")),
        "row,start,end,bounds,length,count,labels
B,2027-03-01,2027-03-04,[),3,1,z
B,2027-03-04,2027-03-05,[),1,2,x; z
B,2027-03-05,2027-03-08,[),3,1,x
B,2027-03-08,2027-03-10,[),2,0,
B,2027-03-10,,[),,1,
A,2027-03-01,2027-03-02,[),1,1,y
"
    );
    assert_eq!(body(&stays, &(line("group") + " --only B --gap 2")), "B,2027-03-01,,[),,3,x; z\n");
    let unlabelled = "--input t.csv --row room --ends half-open";
    assert_eq!(
        body(&stays, &format!("complement {unlabelled} --only A")),
        "A,,2027-03-01,(),\nA,2027-03-02,,[),\n"
    );
    let [totals, _] = stays
        .warns(&format!("group {unlabelled} --total --format csv"), "the total of `B` is empty");
    assert_eq!(totals, "row,length\nB,\nA,1\n");

    stays.refuses(&(line("group") + " --format result"), "pick one with `--only`");
    stays.warns(&(line("rows") + " --format result"), "leaves out the names");
    let figure = stays.gives(&line("split"));
    assert!(
        figure.starts_with("B ") && figure.contains("\nA ") && figure.contains("x, z (2 at once)"),
        "{figure}"
    );
}

#[test]
fn json_has_numbers_nulls_and_arrays() {
    let stays = table("who,start,end\n=a,1,5\nb,3,");
    stays.gives("group --input t.csv --label who --ends closed -o out.JSON");
    let written = stays.read("out.JSON");
    assert_eq!(
        serde_json::from_str::<serde_json::Value>(&written).unwrap(),
        json!([{"start": 1, "end": null, "bounds": "[)", "length": null, "count": 2, "labels": ["=a", "b"]}])
    );
    assert_eq!(stays.gives("gap 1..5 2..3 --format json"), "[]\n");
    let all = stays.gives("group '[::, ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff]' --format json");
    assert!(
        all.contains(r#""start": "::","#)
            && all.contains(r#""length": 340282366920938463463374607431768211456,"#)
    );
}

#[test]
fn ends_and_lengths_are_written_by_kind() {
    let none = Folder::empty();
    for (line, written) in [
        ("rows 1..5", "1,4,[],4\n"),
        ("rows '(0.1, 0.3]' 2.0..4.0", "0.1,0.3,(],0.2\n2.0,4.0,[),2.0\n"),
        (
            "complement 09:00..17:00:00.5",
            "00:00:00,09:00:00,[),32400\n17:00:00.5,24:00:00,[),25199.5\n",
        ),
        (
            "rows '[2027-03-28T00:00[Europe/Paris], 2027-03-29T00:00[Europe/Paris])' --total",
            "82800\n",
        ),
        ("split 0..5 7..9 3..4 --total", "7\n"),
        ("group empty --total", "0\n"),
        ("intersection 1..2 5..6", ""),
    ] {
        assert_eq!(body(&none, line), written);
    }
    let last = table("255.255.255.0,\n");
    assert_eq!(
        body(&last, "complement --input t.csv --ends half-open --within 255.255.254.0.."),
        "255.255.254.0,255.255.255.0,[),256\n"
    );
    let first = table(",255.255.255.0\n");
    let window = "--within '[0.0.0.0, 255.255.255.255]'";
    assert_eq!(
        body(&first, &format!("complement --input t.csv --ends half-open {window}")),
        "255.255.255.0,255.255.255.255,[],256\n"
    );
    none.refuses("relation 1..2 3..4 --format csv", "has no table");
    none.refuses("group 1..2 --total", "`--format csv`");
    none.refuses("group -1e308..1e308 --format json", "too large");
}

#[test]
fn a_start_that_is_its_end_is_a_milestone_in_rows() {
    let plan = table("task,start,end\nbuild,2027-01-04,2027-06-30\nlaunch,2027-06-30,2027-06-30");
    let line = "rows --input t.csv --label task --ends half-open";
    assert!(plan.gives(line).contains('◆') && plan.gives("rows 0.5..0.5").contains('◆'));
    assert!(body(&plan, line).ends_with("\n2027-06-30,2027-06-30,[),0,launch\n"));
    assert!(plan.warns(&format!("{line} --format result"), "holds no value")[0].ends_with("\n∅\n"));
}

#[test]
fn a_formula_stays_text_and_reads_back() {
    let names = table("who,start,end\n=1+1,1,2\n'=x,1,2\n'y,1,2\n# a,1,2\n\"-1,\"\"\n2\",1,2");
    let csv = names.gives("rows --input t.csv --row who --label who --ends closed --format csv");
    assert!(csv.contains("\n'=1+1,1,2,[],2,'=1+1\n''=x,1,2,[],2,''=x\n'y,1,2,[],2,'y\n"), "{csv}");
    assert_eq!(Folder::piping(csv.as_bytes()).result("rows --format csv").unwrap(), csv);
    names.write("own.csv", &csv);
    assert!(
        names
            .gives("rows --input own.csv --ends half-open --format json")
            .contains(r#""row": "=1+1""#)
    );
    names.write("own.csv", &csv.replace("labels", "notes"));
    names.warns("rows --input own.csv --ends closed", "`bounds` is not used");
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
        files.warns(
            &line("intersection", "a.csv", "other.csv"),
            "other.csv: it has no `--row` column"
        )[0],
        for_all
    );
    files.refuses(&line("difference", "all.csv", "other.csv"), "neither file has");
    files.refuses(&line("difference", "a.csv", "bad.csv"), "bad.csv: row on line 2");

    let unnamed = "difference --input a.csv --input all.csv --ends half-open";
    assert_eq!(files.gives(&format!("{unnamed} --format result")), "[0, 1]\n[4, 9]\n");
    assert!(files.gives(unnamed).contains("[4, 10)"));
}

#[test]
fn a_gap_is_a_number_or_a_time_with_its_unit() {
    let none = Folder::empty();
    for gap in ["1:30:00", "90m", "PT90M", "1.5h"] {
        let line =
            format!("group 09:00..10:00 11:30..12:00 13:31..14:00 --gap {gap} --format result");
        assert_eq!(none.gives(&line), "[09:00:00, 12:00:00)\n[13:31:00, 14:00:00)\n");
    }
    for gap in ["90", "1:30", "-5m"] {
        none.refuses(&format!("group 09:00..10:00 --gap={gap}"), "`90m`");
    }
    none.refuses("group 1..2 --gap -1", "negative");
    none.refuses("split 1..2 --gap 1", "only to `group`");
}

#[test]
fn the_options_of_a_figure_reach_it() {
    let trace =
        table("span,service,start,end\nload,database,0x1000,0x3000\nrender,web,0x3000,0x8000");
    let line = "rows --input t.csv --ends half-open --label span --category service";
    let text = trace.gives(&format!(
        "{line} --numbers hex --axis-title bytes --marker a=b=0x2000 --marker -c=20000"
    ));
    for part in ["render (web)", "0x8000", "bytes", "a=b", "-c", "║"] {
        assert!(text.contains(part), "{text}");
    }
    assert!(trace.gives(&format!("{line} --numbers offset")).contains("counted from 4096"));
    trace.refuses("group 0.5..1 --numbers hex", "each end is a float");
    trace.refuses("rows 1..2 --marker now=09:00", "`--marker`: found a time");
    trace.refuses("group 1..2 --marker now=1", "only to `rows`");
    trace.warns(&format!("{line} --format csv"), "only in a figure");

    let many = table(&String::from_iter((0..200).map(|n| format!("{n},{n},name{n}.\n"))));
    let text = many.gives("rows --input t.csv --ends closed --label 3");
    assert!((0..200).all(|n| text.contains(&format!("name{n}."))));
}
