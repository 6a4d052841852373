//! Real genome features, judged by `bedtools`.

#[path = "../examples/common/bed.rs"]
mod bed;
#[expect(dead_code, reason = "no test exits")]
#[path = "../examples/common/mod.rs"]
mod common;

use std::{fs, io::BufReader, ops::Range, process::Command};

use flate2::read::GzDecoder;
use interval_core::{Adjacent, Interval, IntervalIndex, IntervalMap, group_with, group_within};

const TRACKS: [&str; 4] = ["simpleRepeats", "refseq", "aluY", "gerp"];
const GENOME: &str = "/usr/share/bedtools/genomes/human.hg19.genome";

fn path(track: &str) -> String {
    let suffix = if track == "refseq" { ".exons" } else { "" };
    format!("/usr/share/bedtools/data/{track}.chr1{suffix}.bed.gz")
}

fn features(track: &str) -> Vec<bed::Feature> {
    let file = GzDecoder::new(fs::File::open(path(track)).unwrap());
    bed::read(BufReader::new(file)).unwrap().remove("chr1").unwrap()
}

fn bases(track: &str) -> Vec<Interval<u64>> {
    features(track).into_iter().map(|(bases, _)| bases).collect()
}

fn row(bases: Interval<u64>) -> String {
    let Range { start, end } = bases.try_into().unwrap();
    format!("chr1\t{start}\t{end}")
}

/// The lines that `bedtools` prints. `A` and `B` stand for the two tracks, sorted.
fn bedtools(command: &str, [a, b]: [&str; 2]) -> Vec<String> {
    let sorted = |track| format!("<(bedtools sort -i {})", path(track));
    let command =
        command.replace(" A", &format!(" {}", sorted(a))).replace(" B", &format!(" {}", sorted(b)));
    let output =
        Command::new("bash").args(["-c", &format!("bedtools {command}")]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().lines().map(String::from).collect()
}

#[track_caller]
fn assert_same_rows(ours: impl IntoIterator<Item = String>, mut theirs: Vec<String>) {
    let mut ours = Vec::from_iter(ours);
    ours.sort_unstable();
    theirs.sort_unstable();
    assert_eq!(ours.iter().zip(&theirs).find(|(ours, theirs)| ours != theirs), None);
    assert_eq!(ours.len(), theirs.len());
    assert!(ours.len() > 50);
}

#[test]
#[ignore = "needs Debian's `bedtools` and `bedtools-test`"]
fn groups_are_those_of_merge() {
    for track in TRACKS {
        let bases = bases(track);
        let merged = |distance| bedtools(&format!("merge -d {distance} -i A"), [track; 2]);
        for (adjacent, distance) in [(Adjacent::Merge, 0), (Adjacent::Keep, -1)] {
            assert!(group_with(&bases, adjacent).into_iter().map(row).eq(merged(distance)));
        }
        for distance in [0, 1, 1000] {
            assert_same_rows(group_within(&bases, distance).into_iter().map(row), merged(distance));
        }
    }
}

#[test]
#[ignore = "needs Debian's `bedtools` and `bedtools-test`"]
fn pads_and_chunks_are_those_of_slop_and_makewindows() {
    let chromosome = Interval::from(0..249_250_621);
    for track in TRACKS {
        let bases = bases(track);
        let padded = bases.iter().map(|feature| row(feature.pad(50_000) & chromosome));
        let slop = format!("slop -b 50000 -g {GENOME} -i A | cut -f 1-3");
        assert_same_rows(padded, bedtools(&slop, [track; 2]));
        let windows = bases.iter().flat_map(|feature| feature.chunks(150).unwrap()).map(row);
        assert_same_rows(windows, bedtools("makewindows -w 150 -b A", [track; 2]));
    }
}

#[test]
#[ignore = "needs Debian's `bedtools` and `bedtools-test`"]
fn the_index_finds_the_rows_of_intersect_and_closest() {
    for tracks in [["simpleRepeats", "refseq"], ["refseq", "gerp"], ["aluY", "simpleRepeats"]] {
        let (queries, index) = (features(tracks[0]), IntervalIndex::from_iter(features(tracks[1])));
        let counts = queries
            .iter()
            .map(|(query, line)| format!("{line}\t{}", index.count_overlapping(query)));
        assert_same_rows(counts, bedtools("intersect -c -a A -b B", tracks));

        let (mut hits, mut nearest) = (Vec::new(), Vec::new());
        for (bases, line) in &queries {
            let joined = |(_, other)| format!("{line}\t{other}");
            hits.extend(index.overlapping(bases).map(joined));
            nearest.extend(index.nearest(bases).map(joined));
        }
        assert_same_rows(hits, bedtools("intersect -wa -wb -a A -b B", tracks));
        assert_same_rows(nearest, bedtools("closest -t all -a A -b B", tracks));
    }
}

#[test]
#[ignore = "needs Debian's `bedtools` and `bedtools-test`"]
fn the_rows_before_and_after_are_those_of_closest_in_each_direction() {
    for tracks in [["simpleRepeats", "refseq"], ["refseq", "gerp"], ["aluY", "simpleRepeats"]] {
        let (queries, index) = (features(tracks[0]), IntervalIndex::from_iter(features(tracks[1])));
        // `-id` ignores what lies downstream, and `-iu` what lies upstream.
        for ignored in ["-id", "-iu"] {
            let mut ours = Vec::new();
            for (bases, line) in &queries {
                let rows: Box<dyn Iterator<Item = _>> = match ignored {
                    "-id" => Box::new(index.before(bases)),
                    _ => Box::new(index.after(bases)),
                };
                // The nearest three, and any more that tie with the third.
                let (mut last_gap, mut taken) = (None, 0);
                for (other, other_line) in rows {
                    let gap = Some(other.gap(bases));
                    if taken >= 3 && gap != last_gap {
                        break;
                    }
                    (last_gap, taken) = (gap, taken + 1);
                    ours.push(format!("{line}\t{other_line}"));
                }
            }
            let theirs =
                bedtools(&format!("closest -k 3 -t all -io -D ref {ignored} -a A -b B"), tracks);
            let found = theirs.iter().filter(|line| !line.contains("\t.\t-1\t-1\t"));
            let without_distance = found.map(|line| line.rsplit_once('\t').unwrap().0.to_owned());
            assert_same_rows(ours, without_distance.collect());
        }
    }
}

#[test]
#[ignore = "needs Debian's `bedtools` and `bedtools-test`"]
fn aggregate_gives_the_depths_of_genomecov() {
    for track in TRACKS {
        let depths =
            IntervalMap::aggregate(bases(track).into_iter().map(|feature| (feature, 1)), |a, b| {
                a + b
            });
        let rows = depths.iter().map(|(bases, depth)| format!("{}\t{depth}", row(bases)));
        assert_same_rows(rows, bedtools(&format!("genomecov -bg -g {GENOME} -i A"), [track; 2]));
    }
}

#[test]
fn chromosomes_are_read_apart_and_headers_are_skipped() {
    let text =
        "\u{feff}track name=x\r\n# note\r\nchr2\t5\t9\tgene\r\n\r\nchr1\t9\t12\r\nchr1 1 9\r\n";
    assert_eq!(
        format!("{:?}", bed::read(text.as_bytes()).unwrap()),
        r#"{"chr1": [([9, 11], "chr1\t9\t12"), ([1, 8], "chr1 1 9")], "chr2": [([5, 8], "chr2\t5\t9\tgene")]}"#
    );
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
        let error = bed::read(format!("c\t1\t2\n{row}").as_bytes()).unwrap_err().to_string();
        assert!(error.starts_with("line 2: ") && error.contains(cause), "{error}");
    }
}
