//! Everything that a figure says in words.

mod counts;
mod data;
mod subject;

use self::counts::{counted, percentage};
pub(crate) use self::{
    counts::grouped,
    data::FigureData,
    subject::{DIFF_ROWS, Differences, ListOperation, PairOperation, Subject},
};
use crate::{
    options::{InputLabels, Options},
    scene::{Bar, Scene, Sources, Strip, Track, TrackContent, TrackId, ValueWriter},
    typography,
};

/// Stands in the result's row when a `minus` fails.
pub(crate) const FAILURE: &str = "error: two pieces are left, so use difference";

/// The words of one figure. Each text that this gives is *ready to be shown*, unless it says
/// otherwise: `typography` has taken out what could do harm, and given it its direction.
pub(crate) struct Words<'a> {
    pub(crate) subject: &'a Subject,
    scene: &'a Scene,
    options: &'a Options,
    pub(crate) writer: ValueWriter<'a>,
    /// The name of each input's row.
    pub(crate) names: Vec<String>,
    /// The same as the user gave them, which are not ready to be shown.
    given_names: Vec<String>,
}

impl<'a> Words<'a> {
    pub(crate) fn new(subject: &'a Subject, scene: &'a Scene, options: &'a Options) -> Self {
        let given_names = row_names(subject, &scene.inputs, &options.labels);
        let names = given_names.iter().map(|name| typography::name(name)).collect();
        let writer = ValueWriter::new(&scene.axis, &Vec::from_iter(scene.bars()), options.numbers);
        Self { subject, scene, options, writer, names, given_names }
    }

    pub(crate) fn title(&self) -> Option<String> {
        unless_blank(&self.options.title).map(typography::name)
    }

    pub(crate) fn axis_title(&self) -> Option<String> {
        unless_blank(&self.options.axis_title).map(typography::name)
    }

    /// Ways to state the operation, the fullest first. A figure of rows has none.
    pub(crate) fn statements(&self) -> Vec<String> {
        let caption = |bar| self.writer.captions(bar)[0].whole();
        let value = match self.scene.result.as_ref().map(|result| &result.content) {
            Some(TrackContent::Bars { bars, .. }) if bars.is_empty() => Some("∅".to_owned()),
            Some(TrackContent::Bars { bars, .. }) => {
                Some(Vec::from_iter(bars.iter().map(caption)).join(", "))
            }
            _ => None,
        };
        self.subject.statements(&self.names, value.as_deref())
    }

    /// Sentences for under the figure. Each comes in phrases, which should not be broken across lines.
    pub(crate) fn notes(&self) -> Vec<Vec<String>> {
        self.subject.notes(self.scene.axis.is_half_open)
    }

    /// The heading in full, for a reader who cannot see the figure.
    pub(crate) fn whole_heading(&self) -> String {
        let title = unless_blank(&self.options.title).map(typography::harmless);
        title.or_else(|| self.statements().into_iter().next()).unwrap_or("Intervals".to_owned())
    }

    /// All of the content, for the same reader.
    pub(crate) fn description(&self) -> String {
        let rows = self.given_names.iter().zip(&self.scene.inputs);
        let rows = rows.map(|(name, track)| format!("{name}: {}", self.spell(track)));
        let markers = self.scene.markers.iter();
        let markers = markers.map(|marker| format!("{}: at {}", marker.label, marker.value.text));
        let inputs = Vec::from_iter(rows.chain(markers)).join("; ");
        let inputs = if inputs.is_empty() { "no intervals" } else { &inputs };
        let result = self.scene.result.as_ref().map(|result| self.spell(result));
        typography::harmless(&self.subject.description(&self.given_names, inputs, result))
    }

    pub(crate) fn result_name(&self) -> String {
        self.subject.result_name(&self.names, self.are_labelled())
    }

    /// The name of a row as the user gave it, which is how a colour is chosen for it.
    pub(crate) fn given_name(&self, track: TrackId) -> String {
        match track {
            TrackId::Input(index) => self.given_names[index].clone(),
            TrackId::Result => self.result_name(),
        }
    }

    pub(crate) fn data(&self) -> FigureData<'_> {
        let labels = self.subject.is_of_list().then_some(&self.options.labels);
        FigureData::new(self.scene, &self.given_names, self.subject.result_noun(), labels)
    }

    fn are_labelled(&self) -> bool {
        self.options.labels.checksum.is_some()
    }

    fn spell(&self, track: &Track) -> String {
        let spell = |bar: &Bar| match (self.whole_members(bar), bar.name.in_full(str::to_owned)) {
            (Some(members), _) => format!("{} with {members}", bar.notation),
            (_, Some(name)) => format!("{name} {}", bar.notation),
            _ => bar.notation.clone(),
        };
        match &track.content {
            TrackContent::Bars { bars, empty } if bars.is_empty() && empty.is_empty() => {
                "the empty set ∅".to_owned()
            }
            TrackContent::Bars { bars, empty } => {
                let empty =
                    empty.iter().filter_map(|name| Some(name.in_full(str::to_owned)? + " ∅"));
                Vec::from_iter(bars.iter().map(spell).chain(empty)).join(", ")
            }
            TrackContent::Window(bar) => format!("the window {}", bar.notation),
            TrackContent::Strip(strip) => format!("{} intervals", strip.intervals),
            TrackContent::Failure => FAILURE.to_owned(),
        }
    }

    /// The inputs that a result comes from, such as `{0, 1}`.
    pub(crate) fn members(&self, bar: &Bar) -> Option<String> {
        Some(list_members(bar.members.as_ref()?, &self.names, self.are_labelled()))
    }

    fn whole_members(&self, bar: &Bar) -> Option<String> {
        Some(list_members(bar.members.as_ref()?, &self.given_names, self.are_labelled()))
    }

    pub(crate) fn tooltip(&self, track: TrackId, bar: &Bar) -> String {
        let row = match track {
            TrackId::Input(index) => &self.given_names[index],
            TrackId::Result => self.subject.result_noun(),
        };
        typography::harmless(&match (self.whole_members(bar), bar.name.in_full(str::to_owned)) {
            (Some(members), _) => format!("{row} with {members}: {}", bar.notation),
            (_, Some(name)) => format!("{row}, {name}: {}", bar.notation),
            _ => format!("{row}: {}", bar.notation),
        })
    }

    /// What a strip holds, such as `500 intervals, up to 3 deep`.
    pub(crate) fn summary(&self, track: TrackId, strip: &Strip) -> String {
        match track {
            TrackId::Input(_) => {
                let intervals = counted(strip.intervals, "interval");
                format!("{intervals}, up to {} deep", grouped(strip.depth()))
            }
            TrackId::Result => counted(strip.intervals, self.subject.result_noun()),
        }
    }

    /// Such as `covering 50%`. It goes without saying for inputs that have no gap.
    pub(crate) fn coverage(&self, track: TrackId, strip: &Strip) -> Option<String> {
        let has_gap = strip.runs.iter().any(|run| run.has_gap);
        let share = strip.covered.filter(|_| has_gap || track == TrackId::Result)?;
        Some(format!("covering {}", percentage(share, has_gap)))
    }
}

fn unless_blank(text: &Option<String>) -> Option<&str> {
    text.as_deref().filter(|text| !text.trim().is_empty())
}

fn row_names(subject: &Subject, tracks: &[Track], labels: &InputLabels) -> Vec<String> {
    let name = |(index, track): (usize, &Track)| match subject {
        Subject::List { .. } if track.strip().is_some() => "inputs".to_owned(),
        Subject::List { operation: ListOperation::ComplementWithin, .. }
            if index + 1 == tracks.len() =>
        {
            "window".to_owned()
        }
        _ => labels.get(index).map_or_else(|| subject.usual_name(index), str::to_owned),
    };
    tracks.iter().enumerate().map(name).collect()
}

fn list_members(members: &Sources, names: &[String], are_labelled: bool) -> String {
    /// Numbered members beyond this many are written as runs, `{0–11}`.
    const LISTED: usize = 8;

    let indices = match members {
        Sources::Count(count) => return counted(*count, "member"),
        Sources::Inputs(indices) => indices,
    };
    let in_runs = !are_labelled && indices.len() > LISTED;
    let runs = indices.chunk_by(|a, b| in_runs && a + 1 == *b).map(|run| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => names[run[0]].clone(),
    });
    format!("{{{}}}", Vec::from_iter(runs).join(", "))
}
