//! Splits an edit into arguments. A system shell would strip the quotes inside XPath and XML, and
//! so change their meaning; here they stay.

use anyhow::{Result, bail};

pub fn split(line: &str) -> Result<Vec<String>> {
    let (mut words, mut rest) = (Vec::new(), line.trim());
    while let Some(first) = rest.chars().next() {
        let (word, after) = match first {
            '"' | '\'' => {
                // The closing quote is the first that ends a word.
                let ends_word = |(at, _): &(usize, &str)| {
                    rest[at + 2..].chars().next().is_none_or(char::is_whitespace)
                };
                let Some((end, _)) = rest[1..].match_indices(first).find(ends_word) else {
                    bail!("a quote is not closed");
                };
                (&rest[1..=end], &rest[end + 2..])
            }
            '<' => rest.split_at(rest.rfind('>').map_or(rest.len(), |end| end + 1)),
            _ => rest.split_at(bare_length(rest)),
        };
        words.push(word.to_owned());
        rest = after.trim_start();
    }
    Ok(words)
}

/// The length up to the first space outside brackets and the strings in them.
fn bare_length(text: &str) -> usize {
    let (mut depth, mut quote) = (0u32, None);
    let ends = |c: char| {
        match (quote, c) {
            (Some(open), _) if c == open => quote = None,
            (Some(_), _) => {}
            (None, '"' | '\'') if depth > 0 => quote = Some(c),
            (None, '[' | '(') => depth += 1,
            (None, ']' | ')') => depth = depth.saturating_sub(1),
            (None, _) => return depth == 0 && c.is_whitespace(),
        }
        false
    };
    text.find(ends).unwrap_or(text.len())
}

#[cfg(test)]
mod tests {
    use super::split;

    #[test]
    fn quotes_and_spaces_inside_xpath_and_xml_are_kept() {
        let words = split("//a[@id = 'x ] y'] <b c='1'>t u</b> --last").unwrap();
        assert_eq!(words, ["//a[@id = 'x ] y']", "<b c='1'>t u</b>", "--last"]);
    }

    #[test]
    fn a_quoted_word_loses_only_its_own_quotes() {
        assert_eq!(
            split(r#"'//a | //b' "it's" '' O'Hara"#).unwrap(),
            ["//a | //b", "it's", "", "O'Hara"]
        );
        assert!(split("'open").is_err());
    }
}
