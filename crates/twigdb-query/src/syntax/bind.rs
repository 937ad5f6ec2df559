//! Resolves a query's prefixes and variables against its settings and a store.

use twigdb_storage::labels::ued::DocId;
use twigdb_storage::nodes::{Scopes, XML_NAMESPACE};
use twigdb_storage::{ErrorKind, Result, Snapshot};

use super::scanner::error_at;
use super::{Axis, Expr, Function, NodeTest, Parsed, Start, Step};
use crate::library::Regexes;
use crate::{Scalar, Settings};

/// The query's tree with every URI and value filled in. Prefixes that the settings lack come from
/// the root element of `doc`, or of any document.
pub(crate) fn bind(
    query: &Parsed,
    settings: &Settings,
    snapshot: &Snapshot,
    doc: Option<DocId>,
) -> Result<Expr> {
    let mut expr = query.expr.clone();
    Binder { text: &query.text, settings, snapshot, doc }.expr(&mut expr)?;
    Ok(expr)
}

struct Binder<'a> {
    text: &'a str,
    settings: &'a Settings,
    snapshot: &'a Snapshot,
    doc: Option<DocId>,
}

impl Binder<'_> {
    fn all<'e>(&self, exprs: impl IntoIterator<Item = &'e mut Expr>) -> Result<()> {
        exprs.into_iter().try_for_each(|expr| self.expr(expr))
    }

    fn expr(&self, expr: &mut Expr) -> Result<()> {
        match expr {
            Expr::Or(all) | Expr::And(all) | Expr::Union(all) => self.all(all)?,
            Expr::Compare(_, left, right) | Expr::Range(left, right) => {
                self.all([&mut **left, &mut **right])?;
            }
            Expr::Arithmetic(first, rest) => {
                self.expr(first)?;
                self.all(rest.iter_mut().map(|(_, next)| next))?;
            }
            Expr::Negate(inner) => {
                self.expr(inner)?;
                if let Expr::Number(number) = **inner {
                    *expr = Expr::Number(-number);
                }
            }
            Expr::Path(start, steps) => {
                if let Start::Nodes(nodes) = start {
                    self.expr(nodes)?;
                }
                steps.iter_mut().try_for_each(|step| self.step(step))?;
            }
            Expr::Filter(nodes, predicates) => {
                self.expr(nodes)?;
                self.all(predicates)?;
            }
            Expr::Call(function, arguments) => {
                self.all(&mut *arguments)?;
                self.check_constants(*function, arguments)?;
            }
            Expr::Variable(name, offset) => {
                *expr = match self.settings.variables.get(name) {
                    Some(Scalar::Text(text)) => Expr::Text(text.clone()),
                    Some(&Scalar::Number(number)) => Expr::Number(number),
                    Some(&Scalar::Boolean(truth)) => Expr::Boolean(truth),
                    None => {
                        let cause = format!("unknown variable `${name}` (bind it, as with --var)");
                        return Err(error_at(ErrorKind::Query, self.text, *offset, &cause));
                    }
                };
            }
            Expr::Text(_) | Expr::Number(_) | Expr::Boolean(_) => {}
        }
        Ok(())
    }

    /// Reports a bad constant argument now, so that the error does not depend on the data or plan.
    fn check_constants(&self, function: Function, arguments: &[Expr]) -> Result<()> {
        let constant = |at: usize| match arguments.get(at) {
            Some(Expr::Text(text)) => Some(&text[..]),
            Some(_) => None,
            None => Some(""),
        };
        match (function, constant(0), constant(1), constant(2), constant(3)) {
            (Function::Doc, Some(name), ..) => self.snapshot.document_named(name).map(drop),
            (Function::Matches, _, Some(pattern), Some(flags), _) => {
                Regexes::default().matches("", pattern, flags).map(drop)
            }
            (Function::Replace, _, Some(pattern), replacement, Some(flags)) => {
                Regexes::default().replace("", pattern, replacement.unwrap_or(""), flags).map(drop)
            }
            _ => Ok(()),
        }
    }

    fn step(&self, step: &mut Step) -> Result<()> {
        if let NodeTest::Name(name) = &mut step.test {
            name.uri = match name.prefix.as_deref() {
                None => None,
                Some("") if matches!(step.axis, Axis::Attribute | Axis::Namespace) => {
                    Some(String::new())
                }
                Some("") => Some(self.settings.namespaces.get("").cloned().unwrap_or_default()),
                Some(prefix) => Some(self.uri(prefix, name.offset)?),
            };
        }
        self.all(&mut step.predicates)
    }

    fn uri(&self, prefix: &str, offset: usize) -> Result<String> {
        if prefix == "xml" {
            return Ok(XML_NAMESPACE.to_owned());
        }
        if let Some(uri) = self.settings.namespaces.get(prefix) {
            return Ok(uri.clone());
        }
        if let Some(root) =
            self.doc.map(|doc| self.snapshot.root_element(doc)).transpose()?.flatten()
        {
            let scope = Scopes::new(self.snapshot).at(&root.label)?;
            if let Some((_, uri)) = scope.iter().find(|(bound, _)| bound == prefix) {
                return Ok(uri.clone());
            }
        }
        let cause = match &self.snapshot.root_bindings(prefix, 2)?[..] {
            [uri] => return Ok(uri.clone()),
            [one, other, ..] => format!(
                "documents bind the prefix `{prefix}` to both {one:?} and {other:?} (choose, as \
                 with --ns {prefix}=URI)"
            ),
            [] => format!("unknown prefix `{prefix}` (bind it, as with --ns {prefix}=URI)"),
        };
        Err(error_at(ErrorKind::Query, self.text, offset, &cause))
    }
}
