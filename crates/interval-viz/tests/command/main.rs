//! The real `interval-viz` binary.

mod agreement;
mod bed;
mod empty;
mod figures;
mod files;
mod folder;
mod help;
mod limits;
mod manual;
mod misreads;
mod names;
mod notation;
mod periods;
mod refresh;
mod round_trip;
mod stored;
mod tables;
mod timesheets;
mod writing;
