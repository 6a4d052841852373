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
    let totals = stays
        .warns(&format!("group {unlabelled} --total --format csv"), "the total of `B` is empty")
        .out;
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
    names.write("own.csv", csv.replace("labels", "notes"));
    names.warns("rows --input own.csv --ends closed", "`bounds` is not used");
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
fn a_gap_between_floats_is_as_long_as_it_is_written() {
    let floats = table("0.5,0.8\n1.1,2.0");
    assert!(body(&floats, "split --input t.csv --ends half-open").contains("\n0.8,1.1,[),0.3,0\n"));
    assert_eq!(
        body(&floats, "group --input t.csv --ends half-open --gap 0.3"),
        "0.5,2.0,[),1.5,2\n"
    );
}

#[test]
fn wherever_a_line_is_split_no_cell_is_a_formula() {
    let mut random = fastrand::Rng::with_seed(3);
    let mut text = || {
        let middle = (0..random.usize(..7))
            .map(|_| char::from(random.choice(*b"x;;\t\n,\"' =+-@").unwrap()));
        String::from_iter(middle).trim().to_owned() + "z"
    };
    let texts = Vec::from_iter((0..400).map(|_| text()).chain(["x;=1+1".to_owned()]));
    let row = |(index, text): (usize, &String)| {
        format!("\"{}\",{},{}\n", text.replace('"', "\"\""), index, index + 1)
    };
    let folder =
        table(&format!("text,start,end\n{}", String::from_iter(texts.iter().enumerate().map(row))));
    let line = "--input t.csv --label text --ends half-open";
    for line in [format!("rows {line} --row text"), format!("group {line}"), format!("rows {line}")]
    {
        let ran = folder.run(&format!("{line} --format csv"));
        assert!(ran.is_success, "{ran:?}");
        for separator in *b",;\t" {
            let mut spreadsheet = csv::ReaderBuilder::new();
            let records = spreadsheet
                .delimiter(separator)
                .flexible(true)
                .from_reader(ran.out.as_bytes())
                .into_records();
            for record in records.map(Result::unwrap) {
                assert!(
                    !record
                        .iter()
                        .any(|cell| cell.trim_start_matches(' ').starts_with(['=', '+', '-', '@'])),
                    "{record:?}"
                );
            }
        }
        folder.write("own.csv", ran.out);
    }
    let read: Vec<serde_json::Value> =
        serde_json::from_str(&folder.gives("rows --input own.csv --format json")).unwrap();
    assert_eq!(Vec::from_iter(read.iter().map(|row| row["labels"][0].as_str().unwrap())), texts);
}

#[test]
fn an_option_that_has_no_effect_gets_a_warning() {
    let stays = table("guest,start,end\nx,1,5");
    for (line, warning) in [
        ("difference --input t.csv --label guest", "`--label` is not used"),
        ("rows --label guest --total --format csv", "`--label` is not used"),
        ("complement --label guest --format json", "`--label` is not used"),
        ("rows --label guest --format result", "`--label` is not used"),
        ("rows --title Stays --format csv", "`--title` shows only in a figure"),
        ("rows --width 400 --format result", "`--width` shows only in a figure"),
        ("rows --theme print", "`--theme` shows only in a figure in SVG or PNG"),
        ("rows --scale 2", "`--scale` shows only in a figure in SVG or PNG"),
    ] {
        stays.warns(&format!("{line} --input t.csv --ends closed"), warning);
    }
}
