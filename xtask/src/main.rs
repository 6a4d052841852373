//! `cargo xtask`: the project's chores.

use std::{
    env, panic,
    process::{self, Command},
};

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
    direct_insta(if accept { "always" } else { "no" })?;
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

/// Tells insta whether to update snapshots, and keeps it quiet, since the report says what failed.
///
/// It takes these orders only from the environment, which safe Rust can set only for a new process.
/// So this runs the program again, unless they are set already.
fn direct_insta(update: &str) -> Result<()> {
    let orders = [("INSTA_UPDATE", update), ("INSTA_OUTPUT", "none"), ("INSTA_FORCE_PASS", "0")];
    if orders.iter().any(|(name, value)| env::var(name).as_deref() != Ok(value)) {
        let mut again = Command::new(env::current_exe()?);
        process::exit(
            again.args(env::args_os().skip(1)).envs(orders).status()?.code().unwrap_or(1),
        );
    }
    let print = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !panic.to_string().contains("snapshot assertion") {
            print(panic);
        }
    }));
    Ok(())
}
