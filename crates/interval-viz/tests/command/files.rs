//! Where the output goes: a file, a stream or a pipe.

use std::{fs, io::Read};

use flate2::read::GzDecoder;

use crate::folder::{Folder, points};

#[test]
fn a_name_that_ends_in_gz_is_gzipped_in_every_format() {
    let genes = Folder::reading("t.bed", "c\t1\t5\nc\t3\t9");
    for (format, options, name) in [
        ("bed", "--format bed", "x.bed.gz"),
        ("bed", "", "x.bed.gz"),
        ("csv", "", "x.CSV.GZ"),
        ("json", "", "x.json.gz"),
        ("svg", "", "x.svg.gz"),
        ("text", "", "x.txt.gz"),
        ("result", "--format result", "x.gz"),
    ] {
        genes.gives(&format!("group {options} -o {name}"));
        let mut text = String::new();
        GzDecoder::new(fs::File::open(genes.path(name)).unwrap())
            .read_to_string(&mut text)
            .unwrap();
        assert_eq!(text, genes.gives(&format!("group --format {format}")));
    }
}

#[test]
#[cfg(unix)]
fn a_stream_that_is_given_by_its_path_is_added_to() {
    let folder = Folder::with(&[("log", "earlier\n")]);
    let script = r#"{ "$0" rows 1..3 --format result -o /dev/stdout; echo later; } >> log
        "$0" rows 5..7 --format result -o /dev/fd/3 3>> log"#;
    folder.shell(script).result().unwrap();
    assert_eq!(folder.read("log"), "earlier\n[1, 2]\nlater\n[5, 6]\n");
}

#[test]
#[cfg(unix)]
fn a_run_that_is_cut_short_leaves_no_part_of_a_new_file() {
    // Past the shell's limit on the size of a file, a write fails, or else its signal kills the command.
    for trap in ["trap '' XFSZ;", ""] {
        let folder = Folder::empty();
        let line = "rows 2000-01-01..2030-01-01 --per day -o new.csv";
        assert!(!folder.shell(&format!(r#"ulimit -c 0 -f 8; {trap} "$0" {line}"#)).is_success);
        assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 0);
    }
}

#[test]
fn a_bad_line_leaves_the_output_file_alone() {
    let folder = Folder::piping("[1, 2]\n[3,");
    folder.write("old.svg", "kept");
    folder.refuses("group -o old.svg", "error: line 2: ");
    assert_eq!(folder.read("old.svg"), "kept");
}

#[test]
#[cfg(unix)]
fn a_write_that_fails_halfway_leaves_the_old_file() {
    let folder = Folder::with(&[("a", &points(5_000))]);
    // The shell limits the size of any file that the command writes.
    let script = r#"ulimit -f 8; trap '' XFSZ; "$0" group --input a --format result -o a"#;
    assert!(folder.shell(script).result().unwrap_err().starts_with("error: cannot write"));
    assert_eq!(folder.read("a"), points(5_000));
}

#[test]
fn a_path_that_cannot_be_used_is_named() {
    let folder = Folder::empty();
    folder.refuses("group 1..2 -o missing/out.svg", "error: cannot write \"missing/out.svg\"");
    folder.refuses("group --input missing/in.txt", "error: cannot read \"missing/in.txt\"");
}

#[test]
#[cfg(unix)]
fn a_closed_pipe_ends_the_command_quietly() {
    // The output is larger than a pipe's buffer, so the command is still writing when it closes.
    let script = r#"cat a | "$0" group --input - --format result | head -n 1"#;
    assert_eq!(Folder::with(&[("a", &points(50_000))]).shell(script).result().unwrap(), "[0, 0]\n");
}
