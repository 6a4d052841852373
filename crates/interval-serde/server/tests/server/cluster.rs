//! A throwaway PostgreSQL cluster that listens only on a socket in its own temporary folder.

use std::{
    fs,
    os::unix::{fs::MetadataExt, process::CommandExt},
    path::{Path, PathBuf},
    process::{Command, Output},
};

use tempfile::TempDir;

/// The server refuses to run as root, so root runs it as `nobody`.
const NOBODY: u32 = 65534;

pub struct Cluster {
    folder: TempDir,
    user: Option<u32>,
}

impl Cluster {
    pub fn start() -> Self {
        let folder = TempDir::new().unwrap();
        let user = (folder.path().metadata().unwrap().uid() == 0).then_some(NOBODY);
        std::os::unix::fs::chown(folder.path(), user, user).unwrap();
        let cluster = Self { folder, user };
        let socket = format!("-c listen_addresses= -k {} -F", cluster.folder.path().display());
        let init =
            ["-D", "data", "-U", "judge", "-A", "trust", "--no-sync", "--no-locale", "-E", "UTF8"];
        succeeded(cluster.run("initdb", &init)).unwrap();
        succeeded(cluster.run("pg_ctl", &["start", "-D", "data", "-l", "log", "-o", &socket]))
            .unwrap();
        cluster
    }

    /// The folder of the server's socket.
    pub fn socket(&self) -> &Path {
        self.folder.path()
    }

    /// Runs SQL, and returns the fields of each row or the server's complaint.
    pub fn query(&self, sql: &str) -> Result<Vec<Vec<String>>, String> {
        let folder = self.folder.path();
        fs::write(folder.join("query.sql"), sql).unwrap();
        let connection = ["-h", folder.to_str().unwrap(), "-U", "judge", "-d", "postgres"];
        let options = ["-XqAt", "-v", "ON_ERROR_STOP=1", "-f", "query.sql"];
        let rows = succeeded(self.run("psql", &[connection.as_slice(), &options].concat()))?;
        Ok(rows.lines().map(|row| row.split('|').map(String::from).collect()).collect())
    }

    fn run(&self, program: &str, arguments: &[&str]) -> Output {
        let mut command = Command::new(find(program));
        // No `PG…` variable of the caller may point a client at some other server.
        command.env_clear().envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
        command.args(arguments).current_dir(&self.folder);
        if let Some(user) = self.user {
            command.uid(user).gid(user);
        }
        command.output().unwrap_or_else(|error| panic!("cannot run {program}: {error}"))
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        self.run("pg_ctl", &["stop", "-D", "data", "-m", "immediate"]);
    }
}

/// Debian keeps the server's programs off the path, in a folder for each version.
fn find(program: &str) -> PathBuf {
    let versions = fs::read_dir("/usr/lib/postgresql").into_iter().flatten().flatten();
    let newest = versions
        .map(|version| version.path().join("bin"))
        .filter(|bin| bin.join("initdb").exists())
        .max();
    newest.unwrap_or_default().join(program)
}

fn succeeded(output: Output) -> Result<String, String> {
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}
