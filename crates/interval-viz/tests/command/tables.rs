//! Tables, however they are saved.

use crate::folder::{Folder, gzip};

const CLOSED: &str = "rows --format result --ends closed";

#[track_caller]
fn assert_reads(tables: &[&str], options: &str, wanted: &str) {
    for table in tables {
        assert_eq!(
            Folder::reading("t.csv", table).result(&format!("{CLOSED}{options}")).as_deref(),
            Ok(wanted),
            "{table}"
        );
    }
}

#[test]
fn separators_titles_and_empty_rows_make_no_difference() {
    let tables = [
        "start,end\n1,5\n7,\n",
        "1,5\n7,",
        "Note;END; Start \r\n\"a;\r\nb\";5;1\r\n;;\r\n#2;;7\r\n",
        "Rota for 2027, draft\n\n#start\tend\n# a \"comment\n1\t5\r7\tinf",
        "sep=;\n\"1\";\"5\"\n7;",
        "\u{FEFF}start|end\n1|5\nstart|end\n7|\n",
    ];
    assert_reads(&tables, "", "[1, 5]\n[7, +∞)\n");
    assert_reads(&["who,From,To\nx,1,5", "x,1,5"], " --start 2 --end 3", "[1, 5]\n");
    assert_reads(&["who,From,To\nx,1,5"], " --start from --end 3", "[1, 5]\n");
    assert_reads(
        &["#1,01Mar2027,", "id,a,b\n#1,01Mar2027,"],
        " --start 2 --end 3 --date-format %d%b%Y",
        "[2027-03-01, +∞)\n",
    );
    assert_reads(&["start,end\n", ""], "", "");
}

#[test]
fn encodings_and_gzip_make_no_difference() {
    let table = "Début,Fin,Qui\n1,5,Réunion générale\n";
    let utf16 = |bytes: fn(u16) -> [u8; 2]| table.encode_utf16().flat_map(bytes).collect();
    let latin: Vec<u8> = table.chars().map(|c| c as u8).collect();
    for bytes in [table.into(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), latin] {
        let line = "rows --ends closed --start DÉBUT --end fin --label qui";
        assert!(
            Folder::reading("t.txt", &bytes).result(line).unwrap().contains("Réunion générale")
        );
        let piped = Folder::piping(gzip(&bytes)).result(line);
        assert!(piped.unwrap().contains("Réunion générale"));
    }
}

#[test]
fn numbers_are_read_as_the_table_writes_them() {
    let tables = [
        "1.5,1234.5\n1.250,2e3",
        "1,5;1.234,5\n1,250;2.000",
        "\"1,5\",\"1 234,5\"\n\"1,25\",2000",
        "1.5\t1,234.5\n1.25\t2,000",
    ];
    assert_reads(&tables, "", "[1.5, 1234.5]\n[1.25, 2000.0]\n");
    assert_reads(&["1,250;2,000"], " --decimal point", "[1250, 2000]\n");
    assert_reads(&["1,250;2,000"], " --decimal comma", "[1.25, 2.0]\n");
    assert_reads(&["10.100.200.100,192.168.100.200"], "", "[10.100.200.100, 192.168.100.200]\n");
}

#[test]
fn dates_are_read_as_the_table_writes_them() {
    let days = [
        "2027/3/1,2027/3/14",
        "1/3/2027,14/3/2027",
        "03/01/2027,03/14/2027",
        "01.03.2027;14.03.2027",
        "1-Mar-2027,\"Sunday, March 14th, 2027\"",
    ];
    assert_reads(&days, "", "[2027-03-01, 2027-03-14]\n");
    let times = ["2027-03-01 9:00,2027-03-14T00:30", "3/1/2027 9:00:00 AM,3/14/2027 12:30 am"];
    assert_reads(&times, "", "[2027-03-01T09:00:00, 2027-03-14T00:30:00]\n");
    let late = "[2027-03-01T00:00:00, 2027-03-02T00:00:00]\n";
    assert_reads(
        &["28.02.2027 23:59:60,01.03.2027 24:00:00"],
        " --date-format '%d.%m.%Y %T'",
        late,
    );
    assert_reads(&["1/2/27 09h,"], " --date-format '%d/%m/%y %Hh'", "[2027-02-01T09:00:00, +∞)\n");
    assert_reads(
        &["2027-03-01 10:00 +01:00,2027-03-01 10:00:00 UTC"],
        "",
        "[2027-03-01T09:00:00Z, 2027-03-01T10:00:00Z]\n",
    );
}

#[test]
fn each_mistake_names_the_row_the_column_and_the_way_out() {
    let refusal = |table: &str, options: &str| {
        format!(
            "{table:?}{options}\n{}\n",
            Folder::reading("t.csv", table).result(&format!("group{options}")).unwrap_err()
        )
    };
    let closed = |table| refusal(table, " --ends closed");
    let rooms = "room,start,end\nA,1,2\n\u{1b}[2J,3,4";
    let messages = [
        refusal("start,end\n1,2", ""),
        closed("from,to\n1,2"),
        closed("start,end,End\n1,2,3"),
        closed("start,end\n01/02/2027,03/04/2027"),
        closed("start,end\n13/02/2027,02/13/2027\n01/02/2027,"),
        closed("1/2/27,3/4/27\n"),
        closed("start;end\n1;1,234"),
        closed("start,end\n1,5,2,5"),
        closed("start,end\n1,2\n3"),
        closed("1x,2\n3,4"),
        closed("start,end\n1,2\nTotal,2"),
        closed("start,end\n5,1"),
        closed("start,end\n#N/A,#N/A\n1,5"),
        closed("192.168.001.001,192.168.001.010\n10.0.0.1,10.0.0.2"),
        refusal("1.000,2.000", " --ends closed --domain int"),
        refusal("1.5,2.5", " --ends closed --decimal comma"),
        refusal("start,end\n1/3/27,", " --ends closed --date-format %d/%m/%Y"),
        refusal("start,end\nMon 09:00,", " --ends closed --date-format '%a %H:%M'"),
        closed("start,end,note\n1,2,\"open\n3,4,x"),
        refusal("start,end\n1,2", " --ends closed --label 3"),
        refusal(rooms, " --ends closed --row room --format result"),
        refusal(rooms, " --ends closed --row room --only B"),
        refusal(rooms, " --ends closed --only A"),
    ]
    .concat();
    insta::assert_snapshot!(messages);
}

#[test]
fn what_may_lose_a_row_gets_a_warning() {
    for (table, warning) in [
        ("a,3,3", "line 1 has a start that is its end"),
        ("a,1,3\nExported today,,", "line 2 has no start"),
        ("a,1x,2x\nb,1,5", "line 1 is taken for a title"),
        ("first,,\nsecond,1,5", "line 1 is taken for a title"),
        ("a,1,5,\"big\nb,7,9,12\" pipe", "line 1 has a quote that takes in"),
        ("x,0,1\n\"a,1,5\n\"b\",7,9", "line 2 has a quote that takes in"),
    ] {
        Folder::reading("t.csv", table).warns("group --ends half-open --start 2 --end 3", warning);
    }
}

#[test]
fn notation_in_a_file_with_a_tables_name_is_still_notation() {
    for text in ["# note\n[1, 5]", "1..6", "{[1,5]}"] {
        assert_eq!(
            Folder::reading("t.csv", text).result("group --format result").unwrap(),
            "[1, 5]\n"
        );
    }
    let basic = Folder::reading("t.csv", "[20240101, 20240105]")
        .result("group --domain date --format result");
    assert_eq!(basic.unwrap(), "[2024-01-01, 2024-01-05]\n");
}

#[test]
fn a_cells_text_stays_text() {
    let table = "start,end,who\n1,50,<script>\u{1b}[2J&";
    let line = "rows --ends closed --label who --row who";
    assert!(!Folder::reading("t.csv", table).result(line).unwrap().contains('\u{1b}'));
    let svg = Folder::reading("t.csv", table).result(&format!("{line} --format svg")).unwrap();
    let document = roxmltree::Document::parse(&svg).unwrap();
    assert!(document.descendants().any(|node| node.text() == Some("<script>\u{FFFD}[2J&")));
}
