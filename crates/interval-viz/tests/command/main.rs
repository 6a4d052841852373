//! The real `interval-viz` binary.

mod bed;
mod folder;
mod help;
mod limits;
mod manual;
mod misreads;
mod notation;
mod refresh;
mod round_trip;
mod stored;
mod tables;
mod writing;
