//! Compiles expressions whose value is a boolean, a number or a string.

use twigdb_storage::index::parse_number;
use twigdb_storage::{Node, Result};

use super::memo::{self, Anchor, Watch};
use super::{Context, Planner};
use crate::library::{
    Regexes, Totals, Translation, find, format_number, normalize_space, round, substring,
};
use crate::reader::NodeReader;
use crate::stream::{Compiled, Focus};
use crate::syntax::{Expr, Function, Type};

/// Replaces the contents of a buffer.
type Fill<'a> = Box<dyn FnMut(Focus<'_>, &mut String) -> Result<()> + 'a>;

/// A compiled string, with the buffer that holds its last value.
pub(crate) struct Text<'a> {
    /// `None` for a constant.
    fill: Option<Fill<'a>>,
    watch: Option<Watch>,
    value: String,
}

impl<'a> Text<'a> {
    fn constant(value: &str) -> Text<'a> {
        Text { fill: None, watch: None, value: value.to_owned() }
    }

    fn new(fill: impl FnMut(Focus<'_>, &mut String) -> Result<()> + 'a) -> Text<'a> {
        Text { fill: Some(Box::new(fill)), watch: None, value: String::new() }
    }

    #[inline]
    pub fn get(&mut self, focus: Focus<'_>) -> Result<&str> {
        if let Some(fill) = &mut self.fill
            && self.watch.as_mut().is_none_or(|watch| watch.changed(focus.node))
        {
            fill(focus, &mut self.value)?;
        }
        Ok(&self.value)
    }

    /// Evaluates straight into `out` where that saves a copy.
    #[inline]
    fn put(&mut self, focus: Focus<'_>, out: &mut String) -> Result<()> {
        match (&mut self.fill, &self.watch) {
            (Some(fill), None) => fill(focus, out),
            _ => self.get(focus).map(|value| value.clone_into(out)),
        }
    }

    /// This string, changed in place by `edit`.
    fn then(mut self, mut edit: impl FnMut(Focus<'_>, &mut String) -> Result<()> + 'a) -> Text<'a> {
        Text::new(move |focus, out| self.put(focus, out).and_then(|()| edit(focus, out)))
    }
}

fn boxed<'a, T>(closure: impl FnMut(Focus<'_>) -> Result<T> + 'a) -> Compiled<'a, T> {
    Box::new(closure)
}

impl<'a> Planner<'a> {
    /// The anchor of an expression that is worth remembering from one context to the next.
    fn shared(&mut self, expr: &Expr) -> Option<Anchor> {
        let is_literal = matches!(expr, Expr::Text(_) | Expr::Number(_) | Expr::Boolean(_));
        let anchor = (self.nesting > 0 && !is_literal).then(|| Anchor::of(expr))?;
        if anchor.is_shared() && matches!(expr, Expr::Path(..)) {
            self.note(|| format!("evaluate {expr} {}", anchor.describe()));
        }
        anchor.is_shared().then_some(anchor)
    }

    fn remembered<T: Copy + Default + 'a>(
        &mut self,
        expr: &Expr,
        compile: impl FnOnce(&mut Self) -> Result<Compiled<'a, T>>,
    ) -> Result<Compiled<'a, T>> {
        self.stack.check()?;
        match self.shared(expr) {
            Some(anchor) => Ok(memo::by_anchor(compile(self)?, anchor)),
            None => compile(self),
        }
    }

    pub fn boolean(&mut self, expr: &Expr, context: &Context) -> Result<Compiled<'a, bool>> {
        self.remembered(expr, |this| this.compile_boolean(expr, context))
    }

    pub fn number(&mut self, expr: &Expr, context: &Context) -> Result<Compiled<'a, f64>> {
        self.remembered(expr, |this| this.compile_number(expr, context))
    }

    pub fn text(&mut self, expr: &Expr, context: &Context) -> Result<Text<'a>> {
        self.stack.check()?;
        let Some(anchor) = self.shared(expr) else { return self.compile_text(expr, context) };
        Ok(Text { watch: Some(Watch::new(anchor)), ..self.compile_text(expr, context)? })
    }

    /// Compiles the argument at `at`, which is the empty string if it is left out.
    fn argument(&mut self, arguments: &[Expr], at: usize, context: &Context) -> Result<Text<'a>> {
        arguments.get(at).map_or(Ok(Text::constant("")), |argument| self.text(argument, context))
    }

    fn compile_boolean(&mut self, expr: &Expr, context: &Context) -> Result<Compiled<'a, bool>> {
        Ok(match (expr, expr.value_type()) {
            (&Expr::Boolean(truth), _) => boxed(move |_| Ok(truth)),
            (Expr::Or(all) | Expr::And(all), _) => {
                let decisive = matches!(expr, Expr::Or(_));
                let mut all = all
                    .iter()
                    .map(|each| self.boolean(each, context))
                    .collect::<Result<Vec<_>>>()?;
                boxed(move |focus| {
                    for each in &mut all {
                        if each(focus)? == decisive {
                            return Ok(decisive);
                        }
                    }
                    Ok(!decisive)
                })
            }
            (Expr::Compare(comparison, left, right), _) => {
                self.compare(*comparison, left, right, context)?
            }
            (Expr::Range(low, high), _) => {
                let (mut low, mut high) = (self.number(low, context)?, self.number(high, context)?);
                boxed(move |focus| {
                    Ok((low(focus)?..=high(focus)?).contains(&(focus.position as f64)))
                })
            }
            (Expr::Call(function, arguments), Type::Boolean) => {
                self.test(*function, arguments, context)?
            }
            (_, Type::Nodes) => self.exists(expr, context)?,
            (_, Type::Number) => {
                let mut number = self.compile_number(expr, context)?;
                boxed(move |focus| Ok(number(focus)?.abs() > 0.0))
            }
            _ => {
                let mut text = self.compile_text(expr, context)?;
                boxed(move |focus| Ok(!text.get(focus)?.is_empty()))
            }
        })
    }

    fn test(
        &mut self,
        function: Function,
        arguments: &[Expr],
        context: &Context,
    ) -> Result<Compiled<'a, bool>> {
        match function {
            Function::Boolean => return self.boolean(&arguments[0], context),
            Function::Lang => return self.lang(&arguments[0], context),
            Function::Not => {
                let mut inner = self.boolean(&arguments[0], context)?;
                return Ok(boxed(move |focus| Ok(!inner(focus)?)));
            }
            _ => {}
        }
        let [text, other, flags] = [0, 1, 2].map(|at| self.argument(arguments, at, context));
        let (mut text, mut other, mut flags, mut regexes) =
            (text?, other?, flags?, Regexes::default());
        Ok(boxed(move |focus| {
            let (text, other) = (text.get(focus)?, other.get(focus)?);
            match function {
                Function::StartsWith => Ok(text.starts_with(other)),
                Function::EndsWith => Ok(text.ends_with(other)),
                Function::Contains => Ok(find(text, other).is_some()),
                _ => regexes.matches(text, other, flags.get(focus)?),
            }
        }))
    }

    fn compile_number(&mut self, expr: &Expr, context: &Context) -> Result<Compiled<'a, f64>> {
        Ok(match (expr, expr.value_type()) {
            (&Expr::Number(number), _) => boxed(move |_| Ok(number)),
            (Expr::Negate(inner), _) => self.mapped(inner, context, |number| -number)?,
            (Expr::Arithmetic(first, rest), _) => {
                let mut first = self.number(first, context)?;
                let rest = rest
                    .iter()
                    .map(|(operation, next)| Ok((*operation, self.number(next, context)?)));
                let mut rest = rest.collect::<Result<Vec<_>>>()?;
                boxed(move |focus| {
                    let mut rest = rest.iter_mut();
                    rest.try_fold(first(focus)?, |left, (operation, next)| {
                        Ok(operation.apply(left, next(focus)?))
                    })
                })
            }
            (Expr::Call(function, arguments), Type::Number) => {
                self.measure(*function, arguments, context)?
            }
            (_, Type::Boolean) => {
                let mut truth = self.compile_boolean(expr, context)?;
                boxed(move |focus| Ok(f64::from(u8::from(truth(focus)?))))
            }
            _ => {
                let mut text = self.compile_text(expr, context)?;
                boxed(move |focus| Ok(parse_number(text.get(focus)?.as_bytes())))
            }
        })
    }

    fn mapped(
        &mut self,
        expr: &Expr,
        context: &Context,
        map: fn(f64) -> f64,
    ) -> Result<Compiled<'a, f64>> {
        let mut inner = self.number(expr, context)?;
        Ok(boxed(move |focus| inner(focus).map(map)))
    }

    fn measure(
        &mut self,
        function: Function,
        arguments: &[Expr],
        context: &Context,
    ) -> Result<Compiled<'a, f64>> {
        Ok(match function {
            Function::Last => boxed(|focus| Ok(focus.size as f64)),
            Function::Position => boxed(|focus| Ok(focus.position as f64)),
            Function::Number => self.number(&arguments[0], context)?,
            Function::Floor => self.mapped(&arguments[0], context, f64::floor)?,
            Function::Ceiling => self.mapped(&arguments[0], context, f64::ceil)?,
            Function::Round => self.mapped(&arguments[0], context, round)?,
            Function::StringLength => {
                let mut text = self.text(&arguments[0], context)?;
                boxed(move |focus| Ok(text.get(focus)?.chars().count() as f64))
            }
            Function::Count => {
                let mut nodes = self.nodes(&arguments[0], context)?.into_stream();
                boxed(move |focus| nodes.open(focus).and_then(|()| Ok(nodes.count()? as f64)))
            }
            _ => {
                let mut values = self.values(&arguments[0], context, true)?;
                boxed(move |focus| {
                    let mut totals = Totals::new(function);
                    values.each(focus, |value| totals.add(parse_number(value.as_bytes())))?;
                    Ok(totals.result())
                })
            }
        })
    }

    fn compile_text(&mut self, expr: &Expr, context: &Context) -> Result<Text<'a>> {
        Ok(match (expr, expr.value_type()) {
            (Expr::Text(text), _) => Text::constant(text),
            (Expr::Call(function, arguments), Type::Text) => {
                self.string(*function, arguments, context)?
            }
            (_, Type::Nodes) => {
                let mut nodes = self.nodes(expr, context)?.into_stream();
                let mut reader = NodeReader::new(self.env.snapshot);
                Text::new(move |focus, out| {
                    out.clear();
                    nodes.open(focus)?;
                    let mut first = Node::collection();
                    if nodes.fill(&mut first)? { reader.value_into(&first, out) } else { Ok(()) }
                })
            }
            (_, Type::Number) => {
                let mut number = self.compile_number(expr, context)?;
                Text::new(move |focus, out| {
                    number(focus).map(|number| *out = format_number(number))
                })
            }
            (_, Type::Boolean) => {
                let mut truth = self.compile_boolean(expr, context)?;
                Text::new(move |focus, out| truth(focus).map(|truth| *out = truth.to_string()))
            }
            (_, Type::Text) => Text::constant(""),
        })
    }

    fn string(
        &mut self,
        function: Function,
        arguments: &[Expr],
        context: &Context,
    ) -> Result<Text<'a>> {
        match function {
            Function::LocalName | Function::NamespaceUri | Function::Name => {
                let mut nodes = self.nodes(&arguments[0], context)?.into_stream();
                let mut reader = NodeReader::new(self.env.snapshot);
                Ok(Text::new(move |focus, out| {
                    nodes.open(focus)?;
                    let name = nodes
                        .next()?
                        .map(|first| reader.name(&first))
                        .transpose()?
                        .unwrap_or_default();
                    match function {
                        Function::LocalName => name.local(),
                        Function::NamespaceUri => name.uri,
                        _ => &name.qualified,
                    }
                    .clone_into(out);
                    Ok(())
                }))
            }
            Function::StringJoin => {
                let mut values = self.values(&arguments[0], context, true)?;
                let mut separator = self.argument(arguments, 1, context)?;
                Ok(Text::new(move |focus, out| {
                    let (separator, mut before) = (separator.get(focus)?, "");
                    out.clear();
                    values.each(focus, |value| {
                        out.extend([std::mem::replace(&mut before, separator), value])
                    })
                }))
            }
            _ => {
                let first = self.text(&arguments[0], context)?;
                self.edited(first, function, arguments, context)
            }
        }
    }

    /// Compiles a function that changes its first argument.
    fn edited(
        &mut self,
        first: Text<'a>,
        function: Function,
        arguments: &[Expr],
        context: &Context,
    ) -> Result<Text<'a>> {
        if function == Function::Substring {
            let mut start = self.number(&arguments[1], context)?;
            let mut length =
                arguments.get(2).map(|length| self.number(length, context)).transpose()?;
            return Ok(first.then(move |focus, out| {
                let length = length.as_mut().map(|length| length(focus)).transpose()?;
                *out = substring(out, start(focus)?, length).to_owned();
                Ok(())
            }));
        }
        let others = (1..arguments.len().max(4)).map(|at| self.argument(arguments, at, context));
        let mut others = others.collect::<Result<Vec<_>>>()?;
        let is_fixed = others.iter().all(|other| other.fill.is_none());
        let (mut regexes, mut translation) = (Regexes::default(), None);
        Ok(first.then(move |focus, out| {
            others.iter_mut().try_for_each(|other| other.get(focus).map(drop))?;
            let other = |at: usize| &others[at - 1].value[..];
            match function {
                Function::Concat => out.extend(others.iter().map(|other| &other.value[..])),
                Function::SubstringBefore => out.truncate(find(out, other(1)).unwrap_or(0)),
                Function::SubstringAfter => {
                    out.drain(..find(out, other(1)).map_or(out.len(), |at| at + other(1).len()));
                }
                Function::NormalizeSpace => normalize_space(out),
                Function::Translate => {
                    translation.take_if(|_| !is_fixed);
                    translation
                        .get_or_insert_with(|| Translation::new(other(1), other(2)))
                        .apply(out);
                }
                Function::LowerCase => *out = out.to_lowercase(),
                Function::UpperCase => *out = out.to_uppercase(),
                Function::Replace => *out = regexes.replace(out, other(1), other(2), other(3))?,
                _ => {}
            }
            Ok(())
        }))
    }
}
