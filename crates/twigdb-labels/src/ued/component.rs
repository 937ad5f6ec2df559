//! Digits, components and the insertion rule.

/// A position in a child-name clue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Slot(pub u32);

impl Slot {
    /// The slot of text nodes under every element.
    pub const TEXT: Slot = Slot(0);
    /// The slot of comments under every element.
    pub const COMMENT: Slot = Slot(1);
    /// The slot of processing instructions under every element.
    pub const INSTRUCTION: Slot = Slot(2);
    /// The first slot that a clue gives to an element name.
    pub const FIRST_ELEMENT: Slot = Slot(3);
}

/// The thesis's integer `x = q·n + k`, kept as the pair so that the clue size `n` may grow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Digit {
    /// The quotient `q`, negative after insertions at the front.
    pub quotient: i64,
    /// The remainder `k`.
    pub slot: Slot,
}

impl Digit {
    /// The digit of a first child.
    pub fn first(slot: Slot) -> Digit {
        Digit { quotient: 0, slot }
    }

    /// The nearest digit of `slot` after this one.
    #[inline]
    pub fn succ(self, slot: Slot) -> Digit {
        Digit { quotient: self.quotient + i64::from(slot <= self.slot), slot }
    }

    /// The nearest digit of `slot` before this one.
    pub fn pred(self, slot: Slot) -> Digit {
        Digit { quotient: self.quotient - i64::from(slot >= self.slot), slot }
    }

    /// The thesis's integer for a clue of `clue_size` names.
    pub fn integer(self, clue_size: u32) -> i128 {
        i128::from(self.quotient) * i128::from(clue_size) + i128::from(self.slot.0)
    }
}

/// One level of a label: a list of digits that is never empty and compares lexicographically.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Component(pub(super) Vec<Digit>);

impl Component {
    /// The component of a new node of `slot` between two adjacent siblings. No other label
    /// has to change.
    pub fn between(left: Option<&Component>, right: Option<&Component>, slot: Slot) -> Component {
        let join = |prefix: &[Digit], last: Digit| Component([prefix, &[last]].concat());
        match (left.map(Component::digits), right.map(Component::digits)) {
            (None, None) => join(&[], Digit::first(slot)),
            (Some(left), None) => join(&[], left[0].succ(slot)),
            (None, Some(right)) => {
                let last = right.len() - 1;
                join(&right[..last], right[last].pred(slot))
            }
            (Some(left), Some(right)) => {
                let i = left.iter().zip(right).take_while(|(a, b)| a == b).count();
                match (left.get(i), right.get(i)) {
                    (None, Some(next)) => join(left, next.pred(slot)),
                    (Some(a), Some(b)) if a.succ(slot) < *b => join(&left[..i], a.succ(slot)),
                    _ => match left.get(i + 1) {
                        Some(next) => join(&left[..=i], next.succ(slot)),
                        None => join(left, Digit::first(slot)),
                    },
                }
            }
        }
    }

    /// The digits, most significant first.
    pub fn digits(&self) -> &[Digit] {
        &self.0
    }

    /// The slot of the last digit, the only one that feeds the transducer.
    pub fn slot(&self) -> Slot {
        self.0[self.0.len() - 1].slot
    }

    /// Appends the encoded digits to a parent's label.
    pub fn encode(&self, out: &mut Vec<u8>) {
        for (i, digit) in self.0.iter().enumerate() {
            if i > 0 {
                out.push(super::codec::JOIN);
            }
            super::push_digit(out, *digit);
        }
    }
}

impl From<Digit> for Component {
    fn from(digit: Digit) -> Component {
        Component(vec![digit])
    }
}
