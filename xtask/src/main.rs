//! `cargo xtask`: the project's chores.

use anyhow::{Result, bail};
use clap::Parser;
use xtask::Project;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Draw the manual's figures into docs/images.
    Figures {
        /// Write no image, and fail if an image, a snapshot or a link is not as it should be.
        #[arg(long, conflicts_with = "accept")]
        check: bool,
        /// Also update the snapshots, and delete the files that no figure accounts for.
        #[arg(long)]
        accept: bool,
    },
}

fn main() -> Result<()> {
    let Task::Figures { check, accept } = Task::parse();
    let project = Project::here()?;
    if check {
        if let Some(report) = project.check()? {
            bail!(report);
        }
        println!("all figures, snapshots and links are up to date");
    } else {
        print!("{}", project.update(accept)?);
    }
    Ok(())
}
