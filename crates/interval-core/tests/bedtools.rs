//! Grouping real genome features, judged by `bedtools merge`.

#[path = "../examples/merge_bed/bed.rs"]
mod bed;

use std::{fs::File, io::BufReader, process::Command};

use flate2::read::GzDecoder;
use interval_core::Adjacent;

const REPEATS: &str = "/usr/share/bedtools/data/simpleRepeats.chr1.bed.gz";

fn merged(input: impl std::io::BufRead, adjacent: Adjacent) -> Result<String, String> {
    let mut output = Vec::new();
    bed::merge(input, &mut output, adjacent).map_err(|error| error.to_string())?;
    Ok(String::from_utf8(output).unwrap())
}

#[test]
#[ignore = "needs Debian's `bedtools` and `bedtools-test`"]
fn the_repeats_of_chromosome_one_merge_as_in_bedtools() {
    for (adjacent, distance, rows) in
        [(Adjacent::Merge, "0", 50_380), (Adjacent::Keep, "-1", 50_433)]
    {
        let input = BufReader::new(GzDecoder::new(File::open(REPEATS).unwrap()));
        let ours = merged(input, adjacent).unwrap();
        let theirs =
            Command::new("bedtools").args(["merge", "-d", distance, "-i", REPEATS]).output();
        assert_eq!(ours.lines().count(), rows);
        assert!(ours.as_bytes() == theirs.unwrap().stdout);
    }
}

#[test]
fn chromosomes_merge_apart_and_headers_are_skipped() {
    let text =
        "\u{feff}track name=x\r\n# note\r\nchr2\t5\t9\tgene\r\n\r\nchr1\t9\t12\r\nchr1 1 9\r\n";
    assert_eq!(merged(text.as_bytes(), Adjacent::Merge).unwrap(), "chr1\t1\t12\nchr2\t5\t9\n");
}

#[test]
fn a_bad_row_is_an_error_with_its_line() {
    for (row, cause) in [
        ("c\t1\t2\rc\t5\t9", "CRLF"),
        ("c\t9\t5", "reversed"),
        ("c\t5", "expected"),
        ("c\tx\t5", "`x`"),
        ("c\t5\t5", "no base"),
    ] {
        let error = merged(format!("c\t1\t2\n{row}").as_bytes(), Adjacent::Merge).unwrap_err();
        assert!(error.starts_with("line 2: ") && error.contains(cause), "{error}");
    }
}
