//! Picks the degrees and the weights out of a pasted table that has more columns than those two.

use super::error::TableFault;
use super::number;

const WEIGHTS: [&str; 8] =
    ["weight", "count", "p", "probability", "share", "frequency", "percent", "vertices"];

pub fn names_degree(cell: &str) -> bool {
    words(cell).any(|word| word == "degree") || words(cell).eq(["k"])
}

/// The degree and the weight of each row, if a header names three columns or more, one as the degree.
pub fn pick(text: &str) -> Option<Result<Vec<Vec<&str>>, TableFault>> {
    let mut lines = text.split(['\n', '\r']);
    let (header, separator) = lines.by_ref().find_map(|line| {
        let splits =
            ['\t', ';', ','].into_iter().map(|separator| (split(line, separator), separator));
        { splits }.find(|(cells, _)| {
            let named = cells.iter().filter(|cell| !cell.is_empty()).count();
            let is_words = cells.iter().all(|cell| number::read(cell).is_none());
            named > 2 && is_words && cells.iter().any(|cell| names_degree(cell))
        })
    })?;
    let rows = lines.map(|line| split(line, separator));
    let rows: Vec<Vec<&str>> =
        rows.filter(|cells| cells.iter().any(|cell| !cell.is_empty())).collect();

    let degree = header.iter().position(|cell| names_degree(cell))?;
    let others = || (0..header.len()).filter(|&column| column != degree);
    let named = WEIGHTS
        .iter()
        .find_map(|name| others().find(|&column| words(header[column]).any(|word| word == *name)));
    let is_number = |cell: &&str| number::read(cell.trim_end_matches('%')).is_some();
    let numeric: Vec<usize> = others()
        .filter(|&column| rows.iter().all(|row| row.get(column).is_some_and(is_number)))
        .collect();
    let Some(weight) = named.or((numeric.len() == 1).then(|| numeric[0])) else {
        return Some(Err(TableFault::NoWeightColumn));
    };
    let pair = |row: Vec<_>| match (row.get(degree), row.get(weight)) {
        // With more cells than names, a decimal comma may have been taken for a separator.
        (Some(&degree), Some(&weight))
            if row.iter().skip(header.len()).all(|cell: &&str| cell.is_empty()) =>
        {
            Ok(vec![degree, weight])
        }
        _ => Err(TableFault::Ragged { row: row.join(" "), columns: header.len() }),
    };
    Some(rows.into_iter().map(pair).collect())
}

/// The words of a heading, in lower case and in the singular.
fn words(cell: &str) -> impl Iterator<Item = String> {
    let words = cell.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(str::to_ascii_lowercase).map(|word| match word.as_str() {
        "degrees" | "weights" | "counts" => word[..word.len() - 1].into(),
        _ => word,
    })
}

/// The cells of a line. A separator inside quotation marks is none.
fn split(line: &str, separator: char) -> Vec<&str> {
    let mut quoted = false;
    let cells = line.split(|c| {
        quoted ^= c == '"';
        c == separator && !quoted
    });
    cells.map(|cell| number::trim(cell).trim_matches('"')).collect()
}
