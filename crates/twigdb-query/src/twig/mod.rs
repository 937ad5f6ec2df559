//! Holistic twig joins.
//!
//! A [`Twig`] is a tree pattern of child and descendant edges. `twigmatch` streams the nodes of its
//! target without building any tuple. `tjfast` and `twigstack` gather candidates for one outermost
//! top node at a time, which `group` merges into target nodes or into tuples.

mod group;
mod pattern;
mod plan;
mod tjfast;
mod tuples;
mod twigmatch;
mod twigstack;

pub(crate) use pattern::Twig;
pub(crate) use tuples::Tuples;

use twigdb_storage::labels::ued::Label;

/// The first position after `passed` at which an ancestor of `ahead`, a later node that is not
/// below `passed`, can be: where the two labels part.
#[inline]
fn where_they_part(passed: &Label, ahead: &Label) -> Label {
    let (old, new) = (passed.as_bytes(), ahead.as_bytes());
    let shared = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let mut steps = ahead.steps();
    while steps.offset() <= shared && steps.next().is_some() {}
    ahead.prefix(steps.offset())
}
