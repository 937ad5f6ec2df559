//! Labels that list one step for each level.

use std::fmt;

/// The steps from below the root down to an element. Paths sort in document order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Path<T>(Vec<T>);

impl<T: Clone + Eq> Path<T> {
    pub(super) fn root() -> Self {
        Path(Vec::new())
    }

    pub(super) fn child(&self, step: T) -> Self {
        Path([&self.0[..], &[step]].concat())
    }

    /// The steps, outermost first.
    pub fn steps(&self) -> &[T] {
        &self.0
    }

    pub(super) fn is_ancestor_of(&self, other: &Self) -> bool {
        self.0.len() < other.0.len() && other.0.starts_with(&self.0)
    }

    pub(super) fn is_parent_of(&self, other: &Self) -> bool {
        other.0.split_last().is_some_and(|(_, above)| above == self.0)
    }
}

/// Joins the steps with dots. The root's path is empty.
impl<T: fmt::Display> fmt::Display for Path<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        self.0
            .iter()
            .try_for_each(|step| write!(f, "{}{step}", std::mem::replace(&mut separator, ".")))
    }
}

/// A digit repeated. Long runs print as `1{250}`, or output would be quadratic in the fan-out.
pub(super) struct Repeated(pub char, pub u32);

impl Repeated {
    const LONGEST_IN_FULL: u32 = 16;
}

impl fmt::Display for Repeated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Repeated(digit, count) = *self;
        if count > Self::LONGEST_IN_FULL {
            return write!(f, "{digit}{{{count}}}");
        }
        (0..count).try_for_each(|_| fmt::Write::write_char(f, digit))
    }
}
