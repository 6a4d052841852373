//! The snapshot of each figure's SVG, which insta compares, reads and writes.

use std::{
    panic,
    path::{Path, PathBuf},
};

use insta::{Settings, Snapshot};
use interval_viz::internal::Change;

/// Where the snapshot of a figure is kept.
pub(crate) fn path(folder: &Path, name: &str) -> PathBuf {
    folder.join(format!("figures__{name}.snap"))
}

/// Asserts one snapshot, and returns how it differs if that fails.
///
/// As in any test, `INSTA_UPDATE=always` makes insta write the snapshot instead of failing.
pub(crate) fn assert(folder: &Path, name: &str, svg: &str) -> Option<Change> {
    let mut settings = Settings::clone_current();
    settings.set_snapshot_path(folder);
    settings.set_prepend_module_to_snapshot(false);
    let _scope = settings.bind_to_scope();
    panic::catch_unwind(|| insta::assert_snapshot!(format!("figures__{name}"), svg)).err()?;

    let path = path(folder, name);
    let stored = Snapshot::from_file(&path).ok();
    let old = stored.and_then(|snapshot| Some(format!("{}\n", snapshot.as_text()?)));
    Some(Change { path, old, new: Some(svg.to_owned()) })
}
