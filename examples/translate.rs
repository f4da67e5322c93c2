//! The library in a few lines: `cargo run --release --example translate`.

use truchement::{Engine, Notation, Options};

fn main() -> Result<(), truchement::Error> {
    let engine = Engine::built_in()?;

    let mut options = Options::default();
    options.constraints.push("formality=informal".to_owned());
    for record in engine.translate("The mouse misses the cat. You are sleeping.", &options)?.records {
        println!("{} ({:?}, confidence {})", record.text, record.status, record.confidence);
    }

    for structure in engine.parse("Le chat dort.", None)? {
        print!("{}", String::from_utf8_lossy(&structure.write(Notation::Tree)));
        println!("{}", engine.generate(&structure, "en")?);
    }
    Ok(())
}
