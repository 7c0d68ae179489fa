//! The command line that all programs share.

use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;
use std::{env, process::ExitCode};

/// Runs `program` on the file that the first argument names, or else on standard input.
pub fn run(program: fn(&mut dyn Read) -> io::Result<()>) -> ExitCode {
    let path = env::args_os().nth(1).filter(|name| !name.is_empty()).map(PathBuf::from);
    let result = match &path {
        Some(path) => File::open(path)
            .map_err(|error| io::Error::other(format!("{}: {error}", path.display())))
            .and_then(|mut file| program(&mut file)),
        None => program(&mut io::stdin().lock()),
    };
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
