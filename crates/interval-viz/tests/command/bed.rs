//! BED, in and out.

use crate::folder::{Folder, gzip, table};

#[test]
fn stray_blanks_do_not_change_a_line() {
    for line in [
        "c\t100\t200",
        "c\t\t100\t200",
        "c\t100\t\t200\tx",
        "c\t100 200\tx",
        "c 100\t200\tx",
        "c 100\t200\tx\t0",
        "c\t100 200\t5\t7",
        "\tc\t100\t200",
        "c\t100\t200 5",
        "c\t100\t200 name",
        "c \t 100\t2e+02\ttwo words",
        "c  1e2  200",
    ] {
        assert_eq!(
            Folder::reading("t.bed", line).result("rows --format bed").as_deref(),
            Ok("c\t100\t200\n"),
            "{line:?}"
        );
    }
    let csv = Folder::reading("t.bed", "a b\t100\t\ttwo words")
        .result("rows --label 4 --format csv")
        .unwrap();
    assert!(csv.ends_with("\na b,100,,[),,two words\n"), "{csv}");
    assert!(
        Folder::reading("t.bed", "c\t1\t2\nc\t\t100")
            .result("rows")
            .unwrap_err()
            .contains("stops before")
    );
}

#[test]
fn bed_is_known_by_its_extension_or_by_an_option() {
    let bed = "1\t10\t20\n2\t15\t15\n";
    for name in ["t.bedGraph", "t.narrowPeak", "t.broadPeak.gz", "t.bed.bgz"] {
        assert_eq!(
            Folder::reading(name, gzip(bed.as_bytes())).result("rows --format bed").unwrap(),
            bed
        );
    }
    assert_eq!(
        Folder::piping(bed.as_bytes()).result("rows --input-format bed --format bed").unwrap(),
        bed
    );
    table(bed).warns("group --input t.csv --ends half-open", "`--input-format bed`");
    table("chr1\t1\t2\nchr2\t1\t2")
        .warns("group --input t.csv --ends half-open --start 2 --end 3", "`--input-format bed`");
    assert!(
        Folder::piping(bed.as_bytes())
            .result("group")
            .unwrap_err()
            .contains("`--input-format bed`")
    );
    assert_eq!(
        Folder::reading("t.bed", "1,5")
            .result("rows --input-format table --ends closed --format result")
            .unwrap(),
        "[1, 5]\n"
    );
    assert!(
        Folder::reading("t.csv", "1,5")
            .result("rows --input-format notation")
            .unwrap_err()
            .contains("without brackets")
    );
}

#[test]
fn what_bed_cannot_hold_is_refused() {
    let line = "rows --input t.csv --row 3 --ends closed --format bed";
    for (last, end) in [("4", "5"), ("9223372036854775807", "9223372036854775808")] {
        assert_eq!(table(&format!("0,{last},a b")).gives(line), format!("a b\t0\t{end}\n"));
    }
    for (row, cause) in [
        ("-1,4,a", "below 0"),
        ("1,,a", "no end"),
        ("1,2.5,a", "integers"),
        ("1,2,\"a\tb\"", "tab"),
        ("1,2,\"a\nb\"", "line break"),
        ("1,2,#a", "skip"),
        ("1,2,", "skip"),
    ] {
        table(&format!("start,end,name\n{row}")).refuses(line, cause);
    }
    table("").refuses("group 1..2 --format bed", "`--row`");
}

#[test]
#[ignore = "needs Debian's `bedtools` and `bedtools-test`"]
fn tracks_on_several_chromosomes_give_the_rows_of_bedtools() {
    let folder = Folder::empty();
    let shell = |script: &str| folder.shell(script).result().unwrap();
    for (name, track, chromosomes) in
        [("a", "refseq.chr1.exons", 5), ("b", "simpleRepeats.chr1", 4), ("c", "gerp.chr1", 6)]
    {
        let spread = format!(r#"awk -v OFS='\t' '{{ $1 = "chr" NR % {chromosomes} + 1; print }}'"#);
        shell(&format!("zcat /usr/share/bedtools/data/{track}.bed.gz | {spread} > {name}.bed"));
    }
    let merged = |name| format!("bedtools sort -i {name}.bed | bedtools merge");
    for (ours, theirs) in [
        ("group --input a.bed", merged("a")),
        ("group --input b.bed", merged("b")),
        ("group --input c.bed --gap 1000", merged("c") + " -d 1000"),
        (
            "difference --input a.bed --input b.bed",
            format!("bedtools subtract -a <({}) -b b.bed", merged("a")),
        ),
        (
            "difference --input c.bed --input a.bed",
            format!("bedtools subtract -a <({}) -b a.bed", merged("c")),
        ),
    ] {
        folder.gives(&format!("{ours} -o ours.bed"));
        assert!(folder.read("ours.bed").len() > 100_000);
        // The order of the chromosomes is that of the input, and not of the alphabet.
        assert!(shell("sort -s -k1,1 ours.bed") == shell(&theirs), "{ours}");
    }
}

#[test]
fn bed_that_a_spreadsheet_or_r_saved_is_not_misread_in_silence() {
    let folder = Folder::with(&[("quoted.bed", "\"c\"\t1\t5\n"), ("floats.bed", "c\t1.0\t5.0\n")]);
    folder.warns("group --input quoted.bed --format bed", "part of the name");
    folder.refuses("group --input floats.bed --format bed", "`--domain int`");
    assert_eq!(folder.gives("group --input floats.bed --format bed --domain int"), "c\t1\t5\n");
}

#[test]
fn one_unusual_row_among_plain_ones_loses_none_of_them() {
    for (row, written) in [
        ("b\t7\t9", "b\t7\t9"),
        ("b\t7\t7", "b\t7\t7"),
        ("b\t0x7\t9", "b\t7\t9"),
        ("b\t7\t4294967296", "b\t7\t4294967296"),
    ] {
        let bed = format!("a\t1\t2\nb\t3\t4\n{row}\na\t5\t6\n");
        assert_eq!(
            Folder::reading("t.bed", &bed).result("rows --format bed").unwrap(),
            format!("a\t1\t2\na\t5\t6\nb\t3\t4\n{written}\n")
        );
        assert_eq!(
            Folder::reading("t.bed", &bed).result("rows --only b --format bed").unwrap(),
            format!("b\t3\t4\n{written}\n")
        );
    }
    // The second file makes floats of the first, which is then read again.
    let folder = Folder::with(&[("a.csv", "1,9"), ("b.csv", "2.5,9")]);
    assert_eq!(
        folder.gives("difference --input a.csv --input b.csv --ends half-open --format result"),
        "[1.0, 2.5)\n"
    );
}

#[test]
fn a_bed_file_has_its_chromosome_as_the_row() {
    let bed = "track name=x\n#chrom\tchromStart\nchr1\t0\t5\texon\nchr2 7 9\nchr1\t5\t8\tintron\n";
    assert_eq!(
        Folder::reading("t.BED.gz", gzip(bed.as_bytes()))
            .result("group --only chr1 --format result")
            .unwrap(),
        "[0, 7]\n"
    );
    assert!(
        Folder::reading("t.bed", "chr1\tx\ty\nchr1\t1\t2")
            .result("group")
            .unwrap_err()
            .contains("line 1")
    );
    assert!(Folder::reading("t.bed", bed).result("rows --start chromstart").is_ok());
    let text = Folder::reading("t.bed", bed).result("rows").unwrap();
    assert!(
        text.starts_with("chr1") && text.contains("intron") && text.contains("\nchr2"),
        "{text}"
    );
}

#[test]
#[ignore = "needs Debian's `bedtools` and `bedtools-test`"]
fn real_tracks_group_as_bedtools_merges_them() {
    for track in ["simpleRepeats.chr1", "refseq.chr1.exons", "aluY.chr1", "gerp.chr1"] {
        let path = format!("/usr/share/bedtools/data/{track}.bed.gz");
        let to_notation = r#"awk '{ print "[" $2 ", " $3 - 1 "]" }'"#;
        let folder = Folder::empty();
        let theirs =
            folder.shell(&format!("bedtools sort -i {path} | bedtools merge | {to_notation}")).out;
        let ours = folder.gives(&format!("group --input {path} --format result"));
        assert!(ours.len() > 1000 && ours == theirs, "{track}");
    }
}

#[test]
fn ends_is_meant_for_the_table_beside_a_bed_file() {
    let files = Folder::with(&[("t.csv", "name,start,end\nc,1,20"), ("t.bed", "c\t5\t10")]);
    let line = "difference --input t.csv --input t.bed --ends closed --row 1 --format csv";
    assert_eq!(files.gives(line), "row,start,end,bounds,length\nc,1,4,[],4\nc,10,20,[],11\n");
    let alone = files.warns("rows --input t.bed --ends closed --format result", "BED is half-open");
    assert_eq!(alone.out, "[5, 10]\n");
}

const STRANDS: &str =
    "chr1\t1\t5\ta\t0\t+\nchr1\t3\t8\tb\t0\t-\nchr1\t4\t9\tc\t0\t+\nchr2\t7\t12\td\t0\t+\n";

#[test]
fn strands_are_merged_apart_and_chromosomes_are_not_mixed_in_silence() {
    let genes = Folder::reading("t.bed", STRANDS);
    assert_eq!(
        genes.gives("group --row 1 --row 6 --format bed"),
        "chr1\t1\t9\t+\nchr1\t3\t8\t-\nchr2\t7\t12\t+\n"
    );
    genes.warns("group --row 6 --format csv", "`chr1` and `chr2` are mixed");
    assert_eq!(genes.gives("group --row 6 --only - --format result"), "[3, 7]\n");
}

#[test]
fn a_name_that_bedtools_skips_is_written_with_a_warning() {
    for name in ["Track", ">x", "browser2", "chrom"] {
        let bed = format!("{name}\t1\t5\n");
        assert_eq!(
            Folder::reading("t.bed", &bed).warns("rows --format bed", "bedtools takes").out,
            bed
        );
    }
}

#[test]
#[ignore = "needs Debian's `bedtools`"]
fn a_name_gets_a_warning_exactly_if_bedtools_skips_it() {
    for name in [
        "Track",
        "tracker",
        ">x",
        "!x",
        "@x",
        "Chrom",
        "chromosome",
        "visibility",
        "Browser1",
        "chr1",
    ] {
        let folder = Folder::reading("t.bed", format!("{name}\t1\t5\n"));
        let is_skipped = folder.shell("bedtools merge -i t.bed").out.is_empty();
        assert_eq!(
            folder.run("rows --format bed").messages.contains("skips it"),
            is_skipped,
            "{name}"
        );
    }
}
