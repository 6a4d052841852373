//! Getting the intervals, from the arguments or from one or two files.
//!
//! The input is read twice: once to learn what kind of values it has, and once to parse them. So
//! its text is never in memory, and a file past a limit is refused before it has filled the memory.

mod file;
mod kind;
mod lines;
mod names;
mod notation;
mod source;
mod table;

use self::{file::File, kind::Inference, notation::in_decimal};
use crate::{
    args::{Args, Kind},
    error::{Failure, Origin, refused},
    progress::Progress,
    table::{Needs, Parameters, Table},
    value::Value,
};

/// The input, after the first reading.
pub struct Input<'a> {
    args: &'a Args,
    first: File<'a>,
    second: Option<File<'a>>,
    pub kind: Kind,
    pub is_wide: bool,
}

/// The table of the input, and that of a second file.
pub type Tables<T> = (Table<T>, Option<Table<T>>);

impl<'a> Input<'a> {
    pub fn survey(args: &'a Args, needs: Needs, progress: &mut Progress) -> Result<Self, Failure> {
        let mut inference = Inference::new(args.domain);
        let mut survey = |path| File::survey(path, args, needs, &mut inference, progress);
        let first = survey(args.input.first().map(|it| &**it))?;
        let second = args.input.get(1).map(|path| survey(Some(path))).transpose()?;
        let files = Vec::from_iter([&first].into_iter().chain(&second));
        check_names(&files, args, progress)?;

        for end in args.within.iter().flat_map(|text| notation::ends(text)) {
            inference.see(Origin::Option("--within"), &in_decimal(end))?;
        }
        args.figure
            .marker
            .iter()
            .try_for_each(|(_, value)| inference.see_marker(&in_decimal(value)))?;
        let kind = inference.kind()?;
        files.iter().for_each(|file| file.warn_of_kind(kind, inference.may_be_dates(), progress));
        Ok(Self { args, first, second, kind, is_wide: inference.is_wide })
    }

    pub fn read<T: Value>(
        self,
        progress: &mut Progress,
    ) -> Result<(Tables<T>, Parameters<T>), Failure> {
        let Self { args, kind, .. } = self;
        let window = args
            .within
            .as_ref()
            .map(|it| notation::parse(Origin::Option("--within"), it.trim_start()));
        let gap = args.gap.as_ref().map(|it| T::amount(&in_decimal(it.trim())));
        let marker =
            |(name, value): &(String, String)| Ok((name.clone(), notation::marker(value)?));
        let parameters = Parameters {
            window: window.transpose()?,
            gap: gap.transpose().map_err(|cause| Origin::Option("--gap").fault(cause))?,
            markers: args.figure.marker.iter().map(marker).collect::<Result<_, Failure>>()?,
        };
        let mut read = |file: File<'_>| file.read(kind, progress);
        Ok(((read(self.first)?, self.second.map(read).transpose()?), parameters))
    }
}

fn check_names(files: &[&File<'_>], args: &Args, progress: &mut Progress) -> Result<(), Failure> {
    let named = Vec::from_iter(files.iter().filter_map(|file| file.names()));
    if !named.is_empty() {
        files.iter().for_each(|file| file.warn_if_it_stands_for_all(progress));
        names::check(&named, progress)
    } else if args.table.row.is_some() {
        Err(refused("neither file has the column that `--row` gives"))
    } else if args.table.only.is_some() {
        Err(refused(
            "`--only` picks one of a table's rows: say which column names them with `--row`",
        ))
    } else {
        Ok(())
    }
}
