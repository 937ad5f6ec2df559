//! A recursive-descent parser for XPath 1.0 and twigdb's additions.

use twigdb_storage::Result;

use super::scanner::Scanner;
use super::{Axis, Comparison, Expr, Function, NameTest, NodeTest, Operation, Start, Step, Type};
use crate::stack::StackMark;

/// Planning and evaluation recurse once for each level of nesting, and for each step or predicate
/// in a row. These keep that within a thread's stack.
const MAX_NESTING: usize = 256;
const MAX_CHAIN: usize = 2048;

const NODE_TYPES: [&str; 4] = ["node", "text", "comment", "processing-instruction"];

pub(super) fn parse(text: &str) -> Result<Expr> {
    let (input, stack) = (Scanner::new(text), StackMark::here());
    let mut parser = Parser { input, stack, nesting: 0, chain: 0, longest: 0 };
    let expr = parser.or()?;
    // Operators nest without brackets too, up to seven levels for each pair.
    parser.require_depth(expr.height())?;
    match parser.input.rest() {
        "" => Ok(expr),
        _ => Err(parser.input.expected("an operator or the end")),
    }
}

struct Parser<'t> {
    input: Scanner<'t>,
    stack: StackMark,
    nesting: usize,
    /// The steps and predicates that lead to this place, and the most that any part has had.
    chain: usize,
    longest: usize,
}

impl Parser<'_> {
    fn deepen(&mut self) -> Result<()> {
        self.nesting += 1;
        if self.stack.is_far() {
            return Err(self.input.limit(StackMark::CAUSE));
        }
        self.require_depth(self.nesting)
    }

    fn require_depth(&self, depth: usize) -> Result<()> {
        if depth > MAX_NESTING {
            return Err(self.input.limit(&format!("nesting passes the limit of {MAX_NESTING}")));
        }
        Ok(())
    }

    fn nested(&mut self) -> Result<Expr> {
        self.deepen()?;
        let expr = self.or()?;
        self.nesting -= 1;
        Ok(expr)
    }

    /// Counts a step or predicate. It runs on top of whatever came before it in its path.
    fn lengthen(&mut self) -> Result<()> {
        self.chain += 1;
        self.longest = self.longest.max(self.chain);
        if self.chain > MAX_CHAIN {
            let cause = format!("a path passes the limit of {MAX_CHAIN} steps and predicates");
            return Err(self.input.limit(&cause));
        }
        Ok(())
    }

    fn list(
        &mut self,
        separator: &str,
        item: fn(&mut Self) -> Result<Expr>,
        join: fn(Vec<Expr>) -> Expr,
    ) -> Result<Expr> {
        let first = item(self)?;
        if !self.input.eat(separator) {
            return Ok(first);
        }
        let mut all = vec![first, item(self)?];
        while self.input.eat(separator) {
            all.push(item(self)?);
        }
        Ok(join(all))
    }

    fn or(&mut self) -> Result<Expr> {
        self.list("or", |this| this.list("and", |this| this.comparisons(true), Expr::And), Expr::Or)
    }

    fn operator<T: Copy>(&mut self, symbols: &[(&str, T)]) -> Option<T> {
        symbols.iter().find(|(symbol, _)| self.input.eat(symbol)).map(|&(_, operator)| operator)
    }

    fn comparisons(&mut self, equality: bool) -> Result<Expr> {
        let (equalities, orderings) = Comparison::SYMBOLS.split_at(2);
        let operand = |this: &mut Self| match equality {
            true => this.comparisons(false),
            false => this.arithmetic(true),
        };
        let (nesting, mut left) = (self.nesting, operand(self)?);
        while let Some(comparison) = self.operator(if equality { equalities } else { orderings }) {
            if matches!(left, Expr::Compare(..)) {
                self.deepen()?;
            }
            left = Expr::Compare(comparison, Box::new(left), Box::new(operand(self)?));
        }
        self.nesting = nesting;
        Ok(left)
    }

    fn arithmetic(&mut self, additive: bool) -> Result<Expr> {
        let (sums, products) = Operation::SYMBOLS.split_at(2);
        let operand =
            |this: &mut Self| if additive { this.arithmetic(false) } else { this.unary() };
        let (first, mut rest) = (operand(self)?, Vec::new());
        while let Some(operation) = self.operator(if additive { sums } else { products }) {
            rest.push((operation, operand(self)?));
        }
        Ok(if rest.is_empty() { first } else { Expr::Arithmetic(Box::new(first), rest) })
    }

    fn unary(&mut self) -> Result<Expr> {
        let signs = std::iter::from_fn(|| self.input.eat("-").then_some(())).count();
        let start = self.input.here();
        let operand = self.list("|", Self::path, Expr::Union)?;
        if let Expr::Union(all) = &operand {
            all.iter().try_for_each(|each| self.require_nodes(each, start, "`|`"))?;
        }
        Ok(match signs {
            0 => operand,
            _ if signs % 2 == 0 => Expr::Call(Function::Number, vec![operand]),
            _ => Expr::Negate(Box::new(operand)),
        })
    }

    fn require_nodes(&self, expr: &Expr, offset: usize, user: &str) -> Result<()> {
        let found = match (expr, expr.value_type()) {
            (_, Type::Nodes) => return Ok(()),
            (Expr::Variable(..), _) => "a variable's value",
            (_, Type::Boolean) => "a boolean",
            (_, Type::Number) => "a number",
            (_, Type::Text) => "a string",
        };
        Err(self.input.error(offset, &format!("{user} needs nodes but is given {found}")))
    }

    fn path(&mut self) -> Result<Expr> {
        let (chain, offset) = (self.chain, self.input.here());
        let outer = std::mem::replace(&mut self.longest, chain);
        let path = match self.primary()? {
            Some(primary) => {
                self.chain = self.longest;
                self.filtered(primary, offset)
            }
            None => self.location_path(),
        };
        (self.chain, self.longest) = (chain, self.longest.max(outer));
        path
    }

    fn filtered(&mut self, mut expr: Expr, offset: usize) -> Result<Expr> {
        if self.input.rest().starts_with('[') {
            self.require_nodes(&expr, offset, "a predicate")?;
            expr = Expr::Filter(Box::new(expr), self.predicates()?);
        }
        if !self.input.rest().starts_with('/') {
            return Ok(expr);
        }
        self.require_nodes(&expr, offset, "`/`")?;
        Ok(Expr::Path(Start::Nodes(Box::new(expr)), self.more_steps(Vec::new())?))
    }

    fn location_path(&mut self) -> Result<Expr> {
        if !self.input.rest().starts_with('/') {
            let first = self.step("an expression")?;
            return Ok(Expr::Path(Start::Context, self.more_steps(vec![first])?));
        }
        let slash = self.input.offset;
        if !self.input.rest().starts_with("//") && self.input.eat("/") {
            let has_step = self.input.rest().starts_with(['*', '@', '.'])
                || !self.input.peek_name().is_empty();
            if !has_step {
                return Ok(Expr::Path(Start::Root, Vec::new()));
            }
            self.input.offset = slash;
        }
        Ok(Expr::Path(Start::Root, self.more_steps(Vec::new())?))
    }

    fn more_steps(&mut self, mut steps: Vec<Step>) -> Result<Vec<Step>> {
        loop {
            if self.input.eat("//") {
                steps.push(Step::any_node(Axis::DescendantOrSelf));
            } else if !self.input.eat("/") {
                return Ok(steps);
            }
            steps.push(self.step("a step")?);
        }
    }

    fn step(&mut self, wanted: &str) -> Result<Step> {
        self.lengthen()?;
        if self.input.eat("..") {
            return Ok(Step::any_node(Axis::Parent));
        }
        if self.input.eat(".") {
            return Ok(Step::any_node(Axis::Itself));
        }
        let axis = self.axis()?;
        let test = self.node_test(if axis.is_some() { "a name" } else { wanted })?;
        Ok(Step { axis: axis.unwrap_or(Axis::Child), test, predicates: self.predicates()? })
    }

    fn axis(&mut self) -> Result<Option<Axis>> {
        if self.input.eat("@") {
            return Ok(Some(Axis::Attribute));
        }
        let start = self.input.here();
        let Some(name) = self.input.name().filter(|_| self.input.eat("::")) else {
            self.input.offset = start;
            return Ok(None);
        };
        match Axis::NAMES.iter().find(|(known, _)| *known == name) {
            Some(&(_, axis)) => Ok(Some(axis)),
            None => Err(self.input.error(start, &format!("unknown axis `{name}`"))),
        }
    }

    fn node_test(&mut self, wanted: &str) -> Result<NodeTest> {
        let offset = self.input.here();
        let part = |this: &mut Self, wanted: &str| match this.input.eat_adjacent("*") {
            true => Ok(None),
            false => this
                .input
                .name()
                .map(|n| Some(n.to_owned()))
                .ok_or_else(|| this.input.expected(wanted)),
        };
        let first = part(self, wanted)?;
        let (prefix, local) = match self.input.eat_adjacent(":") {
            true => (first, part(self, "a name after the prefix")?),
            false => (first.as_ref().map(|_| String::new()), first),
        };
        if let (Some(""), Some(name)) = (prefix.as_deref(), local.as_deref())
            && self.input.eat("(")
        {
            let test = match name {
                "node" => NodeTest::Node,
                "text" => NodeTest::Text,
                "comment" => NodeTest::Comment,
                "processing-instruction" => {
                    NodeTest::Instruction(self.input.literal()?.map(String::from))
                }
                _ => {
                    let cause = format!("a function cannot be a step: write {name}(PATH) instead");
                    return Err(self.input.error(offset, &cause));
                }
            };
            return self.input.expect(")").map(|()| test);
        }
        Ok(NodeTest::Name(NameTest { prefix, uri: None, local, offset }))
    }

    fn predicates(&mut self) -> Result<Vec<Expr>> {
        let mut predicates = Vec::new();
        while self.input.eat("[") {
            self.lengthen()?;
            let mut predicate = self.nested()?;
            if self.input.eat("to") {
                predicate = Expr::Range(Box::new(predicate), Box::new(self.nested()?));
            }
            self.input.expect("]")?;
            predicates.push(predicate);
        }
        Ok(predicates)
    }

    fn primary(&mut self) -> Result<Option<Expr>> {
        let offset = self.input.here();
        if self.input.eat("(") {
            let inner = self.nested()?;
            return self.input.expect(")").map(|()| Some(inner));
        }
        if self.input.eat("$") {
            let name =
                self.qualified_name().ok_or_else(|| self.input.expected("a variable's name"))?;
            return Ok(Some(Expr::Variable(name, offset)));
        }
        if let Some(literal) = self.input.literal()? {
            return Ok(Some(Expr::Text(literal.to_owned())));
        }
        if let Some(number) = self.input.number() {
            return Ok(Some(Expr::Number(number)));
        }
        match self.qualified_name() {
            Some(name) if !NODE_TYPES.contains(&&name[..]) && self.input.eat("(") => {
                self.call(&name, offset).map(Some)
            }
            _ => {
                self.input.offset = offset;
                Ok(None)
            }
        }
    }

    fn qualified_name(&mut self) -> Option<String> {
        let first = self.input.name()?;
        match self.input.eat_adjacent(":") {
            true => Some(format!("{first}:{}", self.input.name()?)),
            false => Some(first.to_owned()),
        }
    }

    fn call(&mut self, name: &str, offset: usize) -> Result<Expr> {
        let Some(&function) = Function::ALL.iter().find(|f| f.signature().name == name) else {
            return Err(self.input.error(offset, &format!("unknown function `{name}`")));
        };
        let mut arguments = Vec::new();
        while !self.input.eat(")") {
            if !arguments.is_empty() && !self.input.eat(",") {
                return Err(self.input.expected("`,` or `)`"));
            }
            arguments.push(self.nested()?);
        }
        let signature = function.signature();
        if !signature.arguments.contains(&arguments.len()) {
            let wanted = match signature.arguments.into_inner() {
                (1, 1) => "1 argument".to_owned(),
                (least, usize::MAX) => format!("{least} or more arguments"),
                (least, most) if least == most => format!("{least} arguments"),
                (least, most) => format!("{least} or {most} arguments"),
            };
            let cause = format!("{name}() takes {wanted} but is given {}", arguments.len());
            return Err(self.input.error(offset, &cause));
        }
        if arguments.is_empty() && signature.arguments == (0..=1) {
            arguments.push(Expr::Path(Start::Context, vec![Step::any_node(Axis::Itself)]));
        }
        if signature.takes_nodes {
            self.require_nodes(&arguments[0], offset, &format!("{name}()"))?;
        }
        Ok(match function {
            Function::True | Function::False => Expr::Boolean(function == Function::True),
            _ => Expr::Call(function, arguments),
        })
    }
}
