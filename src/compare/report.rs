//! A comparison as files: the HTML report, the live page that shares its view, and TMX.

use super::Comparison;
use crate::support::xml::escape;

fn page(body: &str, script: &str) -> String {
    let parts = [
        ("STYLE", include_str!("web/view.css")),
        ("VIEW", include_str!("web/view.js")),
        ("SCRIPT", script),
        ("BODY", body),
    ];
    // The body goes in last, so that nothing in a user's text is taken for a slot.
    parts.iter().fold(include_str!("web/page.html").to_owned(), |page, (slot, text)| {
        page.replacen(&format!("@{slot}@"), text, 1)
    })
}

pub fn html(comparison: &Comparison) -> String {
    // In JSON `<` can only stand inside a string, where this keeps it from ending the element.
    let data = serde_json::to_string(comparison).expect("a comparison is plain data").replace('<', "\\u003c");
    let script = "show(JSON.parse(document.getElementById('data').textContent));";
    page(&format!("<script type=\"application/json\" id=\"data\">{data}</script>"), script)
}

pub fn live_page() -> String {
    page(include_str!("web/live.html"), include_str!("web/live.js"))
}

/// The pairs that have both sides, in TMX 1.4.
pub fn tmx(comparison: &Comparison) -> String {
    let Comparison { from, to, .. } = comparison;
    let variant = |language: &str, text: &str| {
        let allowed = text.replace(|c: char| c < ' ' && !"\t\n\r".contains(c) || "\u{fffe}\u{ffff}".contains(c), " ");
        format!("      <tuv xml:lang=\"{language}\"><seg>{}</seg></tuv>\n", escape(&allowed))
    };
    let pairs = comparison.rows.iter().flat_map(|row| row.versions.iter().map(|version| (&row.source, &version.text)));
    let units: String = pairs
        .filter(|(source, text)| !source.trim().is_empty() && !text.trim().is_empty())
        .map(|(source, text)| format!("    <tu>\n{}{}    </tu>\n", variant(from, source), variant(to, text)))
        .collect();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<tmx version=\"1.4\">\n  <header creationtool=\"truchement\" \
         creationtoolversion=\"{}\" segtype=\"sentence\" o-tmf=\"truchement\" adminlang=\"en\" srclang=\"{from}\" \
         datatype=\"plaintext\"/>\n  <body>\n{units}  </body>\n</tmx>\n",
        env!("CARGO_PKG_VERSION")
    )
}
