//! Glossaries in CSV and TSV, as spreadsheets save them.

use super::{Languages, Term};
use crate::support::error::{Error, Result};
use crate::support::text::fold;

/// The headings of the optional columns, in the order that they have without a heading row.
const OPTIONAL: [&[&str]; 3] =
    [&["class", "pos", "part of speech", "classe", "categorie"], &["gender", "genre"], &["type"]];
/// A heading row is looked for this far down.
const TITLE_ROWS: usize = 12;

type Row = (usize, Vec<String>);

fn rows(text: &str, delimiter: u8) -> Vec<Row> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let (mut line, mut counted) = (1, 0);
    let row = |record: csv::StringRecord| {
        let from = record.position().map_or(counted, |position| position.byte() as usize);
        let start = text.len() - text[from..].trim_start_matches(['\r', '\n']).len();
        line += text[std::mem::replace(&mut counted, start).min(start)..start].matches('\n').count();
        (line, record.iter().map(|cell| cell.trim().to_owned()).collect::<Vec<_>>())
    };
    reader.records().flatten().map(row).filter(|row| row.1.iter().any(|cell| !cell.is_empty())).collect()
}

/// The column of each language and optional field, if the row is a heading.
fn columns(row: &[String], languages: &Languages) -> Option<[Option<usize>; 5]> {
    let cells: Vec<String> = row.iter().map(|cell| fold(cell)).collect();
    let [first, second] = languages.map(|(code, grammar)| {
        let names = |word: &str| word == code || grammar.teaching.names.iter().any(|name| name == word);
        let words = |cell: &String| {
            cell.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).map(names).collect::<Vec<_>>()
        };
        let named = (0..cells.len()).filter(|&at| words(&cells[at]).contains(&true) && words(&cells[at]).len() <= 3);
        named.min_by_key(|&at| words(&cells[at]).len())
    });
    let [class, gender, kind] =
        OPTIONAL.map(|headings| cells.iter().position(|cell| headings.contains(&cell.as_str())));
    (first.is_some() && second.is_some() && first != second).then_some([first, second, class, gender, kind])
}

pub fn read(name: &str, text: &str, languages: &Languages) -> Result<Vec<Term>> {
    let heading = |rows: &[Row]| {
        rows.iter().take(TITLE_ROWS).enumerate().find_map(|(at, row)| Some((at, columns(&row.1, languages)?)))
    };
    let paired =
        |rows: &[Row]| rows.iter().filter(|row| row.1.iter().filter(|cell| !cell.is_empty()).count() > 1).count();
    let mut rows = b",;\t"
        .map(|delimiter| rows(text, delimiter))
        .into_iter()
        .max_by_key(|rows| (heading(rows).is_some(), paired(rows)))
        .unwrap_or_default();
    let mut columns = match heading(&rows) {
        Some((at, columns)) => {
            rows.drain(..=at);
            columns
        }
        None => {
            let known = |column: usize, side: usize| {
                rows.iter()
                    .filter(|row| {
                        row.1.get(column).is_some_and(|cell| {
                            cell.split(' ').all(|word| languages[side].1.lexicon.has_form(&word.to_lowercase()))
                        })
                    })
                    .count()
            };
            let swapped = usize::from(known(0, 1) + known(1, 0) > known(0, 0) + known(1, 1) + rows.len() / 2);
            // A title has one cell.
            let titles = rows.iter().take(TITLE_ROWS).take_while(|row| paired(std::slice::from_ref(row)) == 0).count();
            rows.drain(..titles.min(rows.len().saturating_sub(1)));
            [swapped, 1 - swapped, 2, 3, 4].map(Some)
        }
    };
    columns
        .iter_mut()
        .skip(2)
        .filter(|column| rows.iter().all(|row| column.is_none_or(|at| row.1.get(at).is_none_or(String::is_empty))))
        .for_each(|column| *column = None);
    let term = |(line, cells): &Row| {
        let [first, second, class, gender, kind] =
            columns.map(|column| column.and_then(|at| cells.get(at)).cloned().unwrap_or_default());
        let place = format!("{name}:{line}");
        if let Some(side) = [&first, &second].iter().position(|word| word.is_empty()) {
            let error = Error::new(format!("{place}: this row has no {} term", languages[side].0));
            return Err(error.hint("fill the cell or remove the row; cells are parted by commas, semicolons or tabs"));
        }
        if first.lines().count().max(second.lines().count()) > 2 {
            return Err(Error::new(format!("{place}: a quotation mark is never closed"))
                .hint("write a mark inside a cell twice"));
        }
        Ok(Term { place, words: [first, second], class, gender, kind, ..Term::default() })
    };
    rows.iter().filter(|row| !row.1[0].starts_with("# ")).map(term).collect()
}
