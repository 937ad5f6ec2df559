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
