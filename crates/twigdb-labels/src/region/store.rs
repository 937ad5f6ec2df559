//! What the update algorithm asks of a store.

use super::{Event, Region, Weight};

/// Takes the events of [`RegionTree::replay`]. It gets the tree back so that it can set codes.
pub type Visitor<'a, T> =
    dyn FnMut(&mut T, Event<<T as RegionTree>::Node>) -> Result<(), <T as RegionTree>::Error> + 'a;

/// One document's elements, new ones included, and the codes that they have so far.
///
/// Only elements take part: navigation skips every other kind of node.
pub trait RegionTree {
    /// Identifies an element, whatever its code.
    type Node: Clone + Eq;
    /// The store's failure.
    type Error;

    /// The parent element; `None` for the root element.
    fn parent(&mut self, node: &Self::Node) -> Result<Option<Self::Node>, Self::Error>;

    /// The nearest sibling element before `node`.
    fn previous_sibling(&mut self, node: &Self::Node) -> Result<Option<Self::Node>, Self::Error>;

    /// The nearest sibling element after `node`.
    fn next_sibling(&mut self, node: &Self::Node) -> Result<Option<Self::Node>, Self::Error>;

    /// The first child element.
    fn first_child(&mut self, node: &Self::Node) -> Result<Option<Self::Node>, Self::Error>;

    /// The element's code; `None` if it is new.
    fn region(&mut self, node: &Self::Node) -> Result<Option<Region>, Self::Error>;

    /// How much room the element asks for.
    fn weight(&mut self, node: &Self::Node) -> Result<Weight, Self::Error>;

    /// Changes the element's code from `old`, which differs from `new`.
    ///
    /// One update calls this at most once for an element, in document order. Until the update
    /// returns, `new.order` may equal the old order of an element whose turn is still to come.
    fn set_region(
        &mut self,
        node: &Self::Node,
        old: Option<Region>,
        new: Region,
    ) -> Result<(), Self::Error>;

    /// The number of elements in the subtree, `root` included. Counting should stop once it passes
    /// `limit`: any larger answer will then do.
    ///
    /// The default navigates; a store with a faster scan should override it.
    fn count(&mut self, root: &Self::Node, limit: u64) -> Result<u64, Self::Error> {
        let mut count = 1;
        let mut pending = Vec::from_iter(self.first_child(root)?);
        while let Some(node) = pending.pop().filter(|_| count <= limit) {
            count += 1;
            pending.extend(self.next_sibling(&node)?);
            pending.extend(self.first_child(&node)?);
        }
        Ok(count)
    }

    /// Sends the subtree's events to `visit`, which may call [`region`](Self::region) and
    /// [`set_region`](Self::set_region) in between.
    ///
    /// The default navigates; a store with a faster scan should override it.
    fn replay(
        &mut self,
        root: &Self::Node,
        visit: &mut Visitor<'_, Self>,
    ) -> Result<(), Self::Error> {
        let mut open = Vec::new();
        let mut next = Some(root.clone());
        loop {
            if let Some(node) = next {
                let weight = self.weight(&node)?;
                visit(self, Event::Start(node.clone(), weight))?;
                next = self.first_child(&node)?;
                open.push(node);
            } else {
                visit(self, Event::End)?;
                match open.pop() {
                    Some(closed) if !open.is_empty() => next = self.next_sibling(&closed)?,
                    _ => return Ok(()),
                }
            }
        }
    }
}
