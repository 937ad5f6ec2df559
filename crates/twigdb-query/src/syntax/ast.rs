//! The syntax tree.

use super::Function;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expr {
    Or(Vec<Expr>),
    And(Vec<Expr>),
    Compare(Comparison, Box<Expr>, Box<Expr>),
    /// Operations of equal precedence, applied from the left.
    Arithmetic(Box<Expr>, Vec<(Operation, Expr)>),
    Negate(Box<Expr>),
    Union(Vec<Expr>),
    Path(Start, Vec<Step>),
    /// Predicates on a node set in document order.
    Filter(Box<Expr>, Vec<Expr>),
    /// `[low to high]`: true at those positions.
    Range(Box<Expr>, Box<Expr>),
    Call(Function, Vec<Expr>),
    Text(String),
    Number(f64),
    Boolean(bool),
    /// A name and its offset in the query. Binding replaces it with its value.
    Variable(String, usize),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Start {
    Context,
    Root,
    Nodes(Box<Expr>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Step {
    pub axis: Axis,
    pub test: NodeTest,
    pub predicates: Vec<Expr>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis {
    Ancestor,
    AncestorOrSelf,
    Attribute,
    Child,
    Descendant,
    DescendantOrSelf,
    Following,
    FollowingSibling,
    Namespace,
    Parent,
    Preceding,
    PrecedingSibling,
    Itself,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum NodeTest {
    Name(NameTest),
    Node,
    Text,
    Comment,
    Instruction(Option<String>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct NameTest {
    /// As written: empty for none, `None` for any.
    pub prefix: Option<String>,
    /// `None` for any. Binding fills this in.
    pub uri: Option<String>,
    /// `None` for any.
    pub local: Option<String>,
    pub offset: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
}

/// The four types of value. Variables hold no nodes, so a node set is known from syntax alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Nodes,
    Boolean,
    Number,
    Text,
}

impl Axis {
    pub const NAMES: [(&str, Axis); 13] = [
        ("ancestor", Axis::Ancestor),
        ("ancestor-or-self", Axis::AncestorOrSelf),
        ("attribute", Axis::Attribute),
        ("child", Axis::Child),
        ("descendant", Axis::Descendant),
        ("descendant-or-self", Axis::DescendantOrSelf),
        ("following", Axis::Following),
        ("following-sibling", Axis::FollowingSibling),
        ("namespace", Axis::Namespace),
        ("parent", Axis::Parent),
        ("preceding", Axis::Preceding),
        ("preceding-sibling", Axis::PrecedingSibling),
        ("self", Axis::Itself),
    ];

    /// Whether many contexts lead to the same few nodes above them.
    pub fn is_upward(self) -> bool {
        matches!(self, Axis::Parent | Axis::Ancestor | Axis::AncestorOrSelf)
    }

    /// Whether positions count against document order.
    pub fn is_reverse(self) -> bool {
        matches!(
            self,
            Axis::Ancestor | Axis::AncestorOrSelf | Axis::Preceding | Axis::PrecedingSibling
        )
    }
}

impl Comparison {
    /// Longer symbols come before their prefixes.
    pub const SYMBOLS: [(&str, Comparison); 6] = [
        ("=", Comparison::Equal),
        ("!=", Comparison::NotEqual),
        ("<=", Comparison::LessOrEqual),
        ("<", Comparison::Less),
        (">=", Comparison::GreaterOrEqual),
        (">", Comparison::Greater),
    ];

    pub fn is_equality(self) -> bool {
        matches!(self, Comparison::Equal | Comparison::NotEqual)
    }

    /// The comparison that holds with the operands exchanged.
    pub fn mirrored(self) -> Comparison {
        match self {
            Comparison::Less => Comparison::Greater,
            Comparison::LessOrEqual => Comparison::GreaterOrEqual,
            Comparison::Greater => Comparison::Less,
            Comparison::GreaterOrEqual => Comparison::LessOrEqual,
            symmetric => symmetric,
        }
    }

    #[inline]
    pub fn holds<T: PartialOrd + ?Sized>(self, left: &T, right: &T) -> bool {
        match self {
            Comparison::Equal => left == right,
            Comparison::NotEqual => left != right,
            Comparison::Less => left < right,
            Comparison::LessOrEqual => left <= right,
            Comparison::Greater => left > right,
            Comparison::GreaterOrEqual => left >= right,
        }
    }
}

impl Operation {
    pub const SYMBOLS: [(&str, Operation); 5] = [
        ("+", Operation::Add),
        ("-", Operation::Subtract),
        ("*", Operation::Multiply),
        ("div", Operation::Divide),
        ("mod", Operation::Modulo),
    ];

    #[inline]
    pub fn apply(self, left: f64, right: f64) -> f64 {
        match self {
            Operation::Add => left + right,
            Operation::Subtract => left - right,
            Operation::Multiply => left * right,
            Operation::Divide => left / right,
            Operation::Modulo => left % right,
        }
    }
}

impl Step {
    pub fn any_node(axis: Axis) -> Step {
        Step { axis, test: NodeTest::Node, predicates: Vec::new() }
    }

    /// Whether this is `axis::node()` with no predicate, as `.`, `..` and `//` are.
    pub fn is_any_node(&self, axis: Axis) -> bool {
        self.axis == axis && self.test == NodeTest::Node && self.predicates.is_empty()
    }
}

impl Expr {
    pub fn value_type(&self) -> Type {
        match self {
            Expr::Or(_) | Expr::And(_) | Expr::Compare(..) | Expr::Range(..) | Expr::Boolean(_) => {
                Type::Boolean
            }
            Expr::Arithmetic(..) | Expr::Negate(_) | Expr::Number(_) => Type::Number,
            Expr::Union(_) | Expr::Path(..) | Expr::Filter(..) => Type::Nodes,
            Expr::Call(function, _) => function.signature().result,
            Expr::Text(_) | Expr::Variable(..) => Type::Text,
        }
    }

    /// The subexpressions that have the same context as this one, which predicates do not.
    pub fn operands(&self) -> Vec<&Expr> {
        match self {
            Expr::Or(all) | Expr::And(all) | Expr::Union(all) | Expr::Call(_, all) => {
                all.iter().collect()
            }
            Expr::Compare(_, left, right) | Expr::Range(left, right) => vec![left, right],
            Expr::Arithmetic(first, rest) => {
                std::iter::once(&**first).chain(rest.iter().map(|(_, next)| next)).collect()
            }
            Expr::Negate(only) | Expr::Filter(only, _) | Expr::Path(Start::Nodes(only), _) => {
                vec![only]
            }
            _ => Vec::new(),
        }
    }

    /// The most operators, calls and predicates that enclose any one subexpression.
    pub fn height(&self) -> usize {
        let mut inner = self.operands();
        match self {
            Expr::Filter(_, predicates) => inner.extend(predicates),
            Expr::Path(_, steps) => inner.extend(steps.iter().flat_map(|step| &step.predicates)),
            _ => {}
        }
        // A loop, as this runs before the depth is known and adapters would add frames.
        let mut height = 0;
        for each in inner {
            height = height.max(each.height() + 1);
        }
        height
    }

    /// Whether the value depends on the size of the context.
    pub fn uses_size(&self) -> bool {
        matches!(self, Expr::Call(Function::Last, _))
            || self.operands().into_iter().any(Expr::uses_size)
    }

    /// Whether the value depends on the context's position or size.
    pub fn uses_position(&self) -> bool {
        matches!(self, Expr::Range(..) | Expr::Call(Function::Last | Function::Position, _))
            || self.operands().into_iter().any(Expr::uses_position)
    }

    /// Whether, as a predicate, this asks about more than the node itself.
    pub fn is_positional(&self) -> bool {
        self.value_type() == Type::Number || self.uses_position()
    }

    /// Visits every step, those within predicates too.
    pub fn each_step<'e>(&'e self, visit: &mut impl FnMut(&'e Step)) {
        self.operands().into_iter().for_each(|operand| operand.each_step(visit));
        match self {
            Expr::Filter(_, predicates) => predicates.iter().for_each(|p| p.each_step(visit)),
            Expr::Path(_, steps) => steps.iter().for_each(|step| {
                visit(step);
                step.predicates.iter().for_each(|predicate| predicate.each_step(visit));
            }),
            _ => {}
        }
    }
}
