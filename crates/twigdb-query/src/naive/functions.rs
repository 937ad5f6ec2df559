//! The function library, written as plainly as the specification words it.

use std::collections::BTreeSet;

use twigdb_storage::Result;
use twigdb_storage::labels::ued::Label;

use super::{Context, Naive, Value, text_to_number};
use crate::Scalar;
use crate::library::{Totals, is_space, language_matches, round};
use crate::syntax::{Axis, Expr, Function};

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_space).filter(|word| !word.is_empty())
}

impl Naive<'_> {
    pub(super) fn call(
        &mut self,
        function: Function,
        arguments: &[Expr],
        context: Context<'_>,
    ) -> Result<Value> {
        if function.signature().takes_nodes {
            return self.call_on_nodes(function, arguments, context).map(Value::Scalar);
        }
        match function {
            Function::Id => return self.id(&arguments[0], context).map(Value::Nodes),
            Function::Boolean | Function::Not => {
                let truth = self.boolean(&arguments[0], context)?;
                return Ok(Value::Scalar(Scalar::Boolean(
                    truth == (function == Function::Boolean),
                )));
            }
            _ => {}
        }
        let values = arguments
            .iter()
            .map(|argument| self.scalar(argument, context))
            .collect::<Result<Vec<_>>>()?;
        let texts: Vec<String> = values.iter().cloned().map(Scalar::into_text).collect();
        let text = |at: usize| texts.get(at).map_or("", String::as_str);
        let number = |at: usize| values[at].to_number();
        Ok(Value::Scalar(match function {
            Function::Doc => {
                return Ok(Value::Nodes(vec![Label::document(
                    self.env.snapshot.document_named(text(0))?,
                )]));
            }
            Function::Last => Scalar::Number(context.size as f64),
            Function::Position => Scalar::Number(context.position as f64),
            Function::Number => Scalar::Number(number(0)),
            Function::Floor => Scalar::Number(number(0).floor()),
            Function::Ceiling => Scalar::Number(number(0).ceil()),
            Function::Round => Scalar::Number(round(number(0))),
            Function::StringLength => Scalar::Number(text(0).chars().count() as f64),
            Function::StartsWith => Scalar::Boolean(text(0).starts_with(text(1))),
            Function::EndsWith => Scalar::Boolean(text(0).ends_with(text(1))),
            Function::Contains => Scalar::Boolean(text(0).contains(text(1))),
            Function::Matches => {
                Scalar::Boolean(self.regexes.matches(text(0), text(1), text(2))?)
            }
            Function::Lang => Scalar::Boolean(
                self.lang(context)?.is_some_and(|tag| language_matches(&tag, text(0))),
            ),
            Function::Replace => {
                Scalar::Text(self.regexes.replace(text(0), text(1), text(2), text(3))?)
            }
            Function::SubstringBefore => {
                Scalar::Text(text(0).split_once(text(1)).unwrap_or_default().0.into())
            }
            Function::SubstringAfter => {
                Scalar::Text(text(0).split_once(text(1)).unwrap_or_default().1.into())
            }
            Function::NormalizeSpace => Scalar::Text(words(text(0)).collect::<Vec<_>>().join(" ")),
            Function::LowerCase => Scalar::Text(text(0).to_lowercase()),
            Function::UpperCase => Scalar::Text(text(0).to_uppercase()),
            Function::Substring => {
                let first = round(number(1));
                let end = if values.len() > 2 { first + round(number(2)) } else { f64::INFINITY };
                let kept = text(0)
                    .chars()
                    .zip(1u32..)
                    .filter(|(_, at)| (first..end).contains(&f64::from(*at)));
                Scalar::Text(kept.map(|(c, _)| c).collect())
            }
            Function::Translate => {
                let replace = |c| {
                    text(1)
                        .chars()
                        .position(|old| old == c)
                        .map_or(Some(c), |at| text(2).chars().nth(at))
                };
                Scalar::Text(text(0).chars().filter_map(replace).collect())
            }
            _ => Scalar::Text(texts.concat()),
        }))
    }

    fn call_on_nodes(
        &mut self,
        function: Function,
        arguments: &[Expr],
        context: Context<'_>,
    ) -> Result<Scalar> {
        let nodes = self.nodes(&arguments[0], context)?;
        if function == Function::Count {
            return Ok(Scalar::Number(nodes.len() as f64));
        }
        if matches!(function, Function::Name | Function::LocalName | Function::NamespaceUri) {
            let name = nodes.first().map(|first| self.name(first)).transpose()?.unwrap_or_default();
            return Ok(Scalar::Text(match function {
                Function::Name => name.qualified,
                Function::LocalName => name.local,
                _ => name.uri,
            }));
        }
        let values =
            nodes.iter().map(|node| self.string_value(node)).collect::<Result<Vec<_>>>()?;
        if function == Function::StringJoin {
            let separator =
                arguments.get(1).map(|separator| self.scalar(separator, context)).transpose()?;
            return Ok(Scalar::Text(
                values.join(&separator.map(Scalar::into_text).unwrap_or_default()),
            ));
        }
        let mut totals = Totals::new(function);
        values.iter().for_each(|value| totals.add(text_to_number(value)));
        Ok(Scalar::Number(totals.result()))
    }

    fn id(&mut self, argument: &Expr, context: Context<'_>) -> Result<Vec<Label>> {
        let texts = match self.evaluate(argument, context)? {
            Value::Nodes(nodes) => {
                nodes.iter().map(|node| self.string_value(node)).collect::<Result<_>>()?
            }
            Value::Scalar(scalar) => vec![scalar.into_text()],
        };
        let mut found = BTreeSet::new();
        for doc in context.nodes.iter().map(Label::doc) {
            let declared = self.env.snapshot.document(doc)?.id_attributes;
            let mut wanted: BTreeSet<&str> = texts.iter().flat_map(|text| words(text)).collect();
            for element in self.axis(&Label::document(doc), Axis::Descendant)? {
                for attribute in self.axis(&element, Axis::Attribute)? {
                    let pair = (self.name(&element)?.qualified, self.name(&attribute)?.qualified);
                    let is_id = pair.1 == "xml:id" || declared.contains(&pair);
                    if is_id && wanted.remove(&self.string_value(&attribute)?[..]) {
                        found.insert(element.clone());
                    }
                }
            }
        }
        Ok(found.into_iter().collect())
    }

    fn lang(&mut self, context: Context<'_>) -> Result<Option<String>> {
        let Some(node) = context.nodes.first() else { return Ok(None) };
        for element in self.axis(node, Axis::AncestorOrSelf)?.iter().rev() {
            for attribute in self.axis(element, Axis::Attribute)? {
                if self.name(&attribute)?.qualified == "xml:lang" {
                    return self.string_value(&attribute).map(Some);
                }
            }
        }
        Ok(None)
    }
}
