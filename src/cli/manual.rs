//! `truchement completions` and `truchement man`.

use std::path::Path;

use clap::CommandFactory;

use super::Outcome;
use super::arguments::Arguments;
use super::output::print;
use crate::support::error::{Error, Result};

pub fn completions(shell: clap_complete::Shell) -> Result<Outcome> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), env!("CARGO_PKG_NAME"), &mut script);
    print(script).map(|()| Outcome::Clean)
}

pub fn pages(folder: Option<&Path>) -> Result<Outcome> {
    let (command, mut page) = (Arguments::command(), Vec::new());
    let written = match folder {
        Some(folder) => std::fs::create_dir_all(folder).and_then(|()| clap_mangen::generate_to(command, folder)),
        None => clap_mangen::Man::new(command).render(&mut page),
    };
    written.map_err(|cause| Error::io("write", folder.unwrap_or(Path::new("the page")), cause))?;
    print(page).map(|()| Outcome::Clean)
}
