//! Progress bars, which appear only on a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use twigdb::Progress;

fn bar(verb: &'static str, total: Option<u64>, figures: &str) -> ProgressBar {
    let template = match total {
        Some(_) => format!("{{msg}} {{wide_bar:.cyan}} {figures}, {{eta}} left"),
        None => format!("{{msg}} {{spinner}} {figures}"),
    };
    let style =
        ProgressStyle::with_template(&template).unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = total.map_or_else(ProgressBar::no_length, ProgressBar::new);
    bar.with_style(style).with_message(verb).with_finish(ProgressFinish::AndClear)
}

/// A bar of bytes read, out of a total if that is known.
pub fn of_bytes(verb: &'static str, total: Option<u64>) -> ProgressBar {
    bar(verb, total, "{bytes}, {bytes_per_sec}")
}

/// A callback for a long job in the library. The bar goes when the callback is dropped.
pub fn of_job(verb: &'static str) -> impl FnMut(Progress) {
    let bar = bar(verb, Some(1), "{percent}%, {per_sec:0}");
    move |progress| {
        bar.set_length(progress.total);
        bar.set_position(progress.done);
    }
}
