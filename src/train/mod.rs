//! Rebuilds the learned models from treebanks and parallel text, as a recipe file says.

mod alignment;
mod choices;
mod data;
mod fragments;
mod learner;
mod lessons;
mod ngrams;
mod syntax;
mod treebank;

use std::path::Path;

use crate::pipeline::config::Config;
use crate::pipeline::engine::{Engine, NGRAMS_FILE, SYNTAX_FILE, choices_file};
use crate::pipeline::folders::{Folder, Folders};
use crate::support::error::{Error, Result};
use crate::support::files::write_whole;
use data::Recipe;

const RECIPE_FILE: &str = "training.toml";

#[derive(Debug, Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Model {
    /// The tagger and dependency scorer, from the treebanks
    Syntax,
    /// The trigram models, from both sides of the parallel text
    Ngrams,
    /// The weights of words and constructions, from the parallel text
    Choices,
}

fn on_disk(folder: &Folder, name: &str) -> Result<std::path::PathBuf> {
    folder.model_path(name).ok_or_else(|| {
        Error::new(format!("the built-in {} cannot be retrained", folder.name()))
            .hint("run `truchement init DIR`, and train in DIR")
    })
}

fn save(folder: &Folder, name: &str, bytes: &[u8]) -> Result<()> {
    let path = on_disk(folder, name)?;
    let parent = path.parent().unwrap_or(&path);
    std::fs::create_dir_all(parent).map_err(|cause| Error::io("create", parent, cause))?;
    write_whole(&path, bytes)?;
    eprintln!("wrote {} ({:.1} MB)", path.display(), bytes.len() as f32 / 1e6);
    Ok(())
}

pub fn run(config: &Config, data: &Path, only: &[Model], seed: u64) -> Result<()> {
    let folders = Folders::new(config);
    let recipe = Recipe::read(&on_disk(&folders.transfer, RECIPE_FILE)?, data)?;
    let wanted = |model: Model| only.is_empty() || only.contains(&model);
    let engine = Engine::load(config)?;
    let languages = [engine.language(&recipe.columns[0])?, engine.language(&recipe.columns[1])?];
    for (column, code) in recipe.columns.iter().enumerate() {
        let grammar = &engine.0.languages[languages[column]].grammar;
        if wanted(Model::Syntax) {
            save(&folders.grammars[code], SYNTAX_FILE, &syntax::train(grammar, &recipe, code, seed)?)?;
        }
        if wanted(Model::Ngrams) {
            save(&folders.grammars[code], NGRAMS_FILE, &ngrams::Texts::read(grammar, &recipe, column)?.model())?;
        }
    }
    if wanted(Model::Choices) {
        // The weights are learned on the parses of the models just made.
        let engine = Engine::load(config)?;
        let counts = alignment::count(&engine, &recipe, languages)?;
        for (code, weights) in recipe.columns.iter().zip(choices::train(&engine, &recipe, languages, &counts, seed)?) {
            save(&folders.transfer, &choices_file(code), &weights)?;
        }
    }
    Ok(())
}
