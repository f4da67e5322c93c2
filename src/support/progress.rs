//! Progress bars.

use indicatif::{ProgressBar, ProgressStyle};

/// A bar on a terminal; elsewhere, one line that says what is being done.
pub fn progress(task: String, length: usize) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}, {eta} left").expect("the template is valid");
    let bar = ProgressBar::new(length as u64).with_style(style).with_message(task.clone());
    if bar.is_hidden() {
        eprintln!("{task}: {length} steps");
    }
    bar
}
