//! The exact data of a figure, as a snapshot lists it and as the SVG keeps its checksums.

use super::counts::counted;
use crate::{
    checksum::Checksum,
    options::InputLabels,
    scene::{ExactData, Scene, TrackContent},
    typography,
};

pub(crate) struct FigureData<'a>(Vec<RowData<'a>>);

struct RowData<'a> {
    name: &'a str,
    data: &'a ExactData,
    /// The labels of an operation's inputs, if they all share this row.
    labels: Option<&'a InputLabels>,
}

impl<'a> FigureData<'a> {
    /// `labels` are those that a strip of inputs has no place for.
    pub(super) fn new(
        scene: &'a Scene,
        names: &'a [String],
        result_name: &'a str,
        labels: Option<&'a InputLabels>,
    ) -> Self {
        let mut rows = Vec::new();
        for (name, track) in names.iter().zip(&scene.inputs) {
            let labels = labels.filter(|_| track.strip().is_some());
            rows.push(RowData { name, data: &track.data, labels });
        }
        for marker in &scene.markers {
            rows.push(RowData { name: &marker.label, data: &marker.data, labels: None });
        }
        if let Some(result) = &scene.result
            && !matches!(result.content, TrackContent::Failure)
        {
            rows.push(RowData { name: result_name, data: &result.data, labels: None });
        }
        Self(rows)
    }

    /// A line for each interval, or for each row that has too many.
    pub(crate) fn listing(&self) -> String {
        self.0.iter().flat_map(RowData::lines).map(|line| line + "\n").collect()
    }

    /// A line for each row, with its checksum and then its name.
    pub(crate) fn checksums(&self) -> Vec<String> {
        self.0.iter().map(|row| format!("{} {}", row.checksum(), escaped(row.name))).collect()
    }
}

impl RowData<'_> {
    fn checksum(&self) -> Checksum {
        let mut checksum = self.data.checksum;
        if let Some(labels) = self.labels.and_then(|labels| labels.checksum) {
            checksum += labels;
            checksum += self.data.ordered_checksum;
        }
        checksum
    }

    fn lines(&self) -> Vec<String> {
        let (row, ExactData { len, listed, .. }) = (escaped(self.name), self.data);
        if *len == 0 {
            return vec![format!("{row}: ∅")];
        } else if listed.is_empty() {
            return vec![format!(
                "{row}: {}, checksum {}",
                counted(*len, "interval"),
                self.checksum()
            )];
        }
        let lines = listed.iter().map(|interval| {
            let label = self.labels.and_then(|labels| labels.get(interval.index));
            let mut line = row.clone();
            if let Some(name) = label.or(interval.name.own.as_deref()) {
                line += &format!(", \"{}\"", escaped(name));
            }
            if let Some(category) = &interval.name.category {
                line += &format!(" (\"{}\")", escaped(category));
            }
            format!("{line}: {}", typography::with_codes(&interval.notation))
        });
        lines.collect()
    }
}

/// A name in a form that is harmless, and that no other name has.
fn escaped(name: &str) -> String {
    typography::with_codes(&name.replace('\\', "\\\\").replace('"', "\\\""))
}
