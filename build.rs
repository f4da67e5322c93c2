//! Builds the grammar folders into the binary, and stamps it with a hash of its own source.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn files(root: &Path, folder: &str) -> Vec<PathBuf> {
    println!("cargo::rerun-if-changed={folder}");
    let walk = walkdir::WalkDir::new(root.join(folder)).sort_by_file_name();
    let entries = walk.into_iter().map(|entry| entry.expect("the folder is readable"));
    entries.filter(|entry| entry.file_type().is_file()).map(walkdir::DirEntry::into_path).collect()
}

fn main() {
    let root = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").expect("cargo sets it"));
    let mut code = String::from("pub static FILES: &[(&str, &[u8])] = &[\n");
    for path in ["config.toml", "grammars_en", "grammars_fr", "transfer"].iter().flat_map(|folder| files(&root, folder))
    {
        let name = path.strip_prefix(&root).expect("it is under the root").to_string_lossy().replace('\\', "/");
        let _ = writeln!(code, "({name:?}, include_bytes!({path:?})),");
    }
    let source: Vec<u8> =
        files(&root, "src").iter().flat_map(|path| fs::read(path).expect("the source is readable")).collect();
    let _ = writeln!(code, "];\npub const ENGINE_STAMP: u64 = {};", xxhash_rust::xxh3::xxh3_64(&source));
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    fs::write(out.join("built_in.rs"), code).expect("OUT_DIR is writable");
}
