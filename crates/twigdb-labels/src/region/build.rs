//! Codes a whole document from its events.

use std::marker::PhantomData;

use super::layout::{Forest, Sink, lay_out, take_census};
use super::{Event, Region, RegionError, Reservation};

/// What building a document's codes found.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BuildSummary {
    /// The number of elements coded.
    pub elements: u64,
    /// The codes kept at each insert position under [`Policy::Even`](super::Policy::Even), and `σ`
    /// otherwise. It is rounded, and only for display.
    pub factor: f64,
}

impl Reservation {
    /// Codes a document.
    ///
    /// `replay` sends all the document's element events to the sink it is given, and passes on the
    /// sink's errors. It is called twice, or three times for more than about 16,000 elements, and
    /// must send the same events each time. The root's weight is ignored.
    ///
    /// `emit` is called during the last replay, once for each element and in document order, with
    /// the element's `T`, its code and its level (1 for the root). It lags the events by at most
    /// 16,384 elements. Beyond those, memory is 32 bytes for each element that has more descendants
    /// than that, and a little for each level.
    ///
    /// # Errors
    ///
    /// [`RegionError::SpaceTooSmall`] comes before anything is emitted.
    pub fn build<T, E>(
        &self,
        replay: impl FnMut(&mut dyn FnMut(Event<T>) -> Result<(), E>) -> Result<(), E>,
        emit: impl FnMut(T, Region, u32) -> Result<(), E>,
    ) -> Result<BuildSummary, RegionError<E>> {
        let root = self.space.root();
        let mut document =
            BelowRoot { replay, emit, root: None, single_rooted: false, types: PhantomData };
        let census = take_census(&mut document)?;
        let elements = census.elements + 1;
        let Some(root_item) = document.root.take().filter(|_| document.single_rooted) else {
            return Err(RegionError::Inconsistent);
        };
        if elements > root.size {
            return Err(RegionError::SpaceTooSmall { elements, codes: root.size });
        }
        (document.emit)(root_item, root, 1)?;
        let spacing = lay_out(&mut document, &census, self.policy, 1..root.size)?;
        Ok(BuildSummary { elements, factor: spacing.factor() })
    }
}

/// The forest of the root's children. The root itself has a fixed region, so it is set aside.
struct BelowRoot<T, E, R, W> {
    replay: R,
    emit: W,
    root: Option<T>,
    single_rooted: bool,
    types: PhantomData<E>,
}

impl<T, E, R, W> Forest for BelowRoot<T, E, R, W>
where
    R: FnMut(&mut dyn FnMut(Event<T>) -> Result<(), E>) -> Result<(), E>,
    W: FnMut(T, Region, u32) -> Result<(), E>,
{
    type Item = T;
    type Error = E;

    fn replay(&mut self, sink: &mut Sink<'_, T, E>) -> Result<(), E> {
        let (mut depth, mut roots) = (0u64, 0u64);
        let mut assign = |item, region, below: usize| {
            (self.emit)(item, region, u32::try_from(below + 2).unwrap_or(u32::MAX))
        };
        (self.replay)(&mut |event| match (event, depth) {
            (Event::Start(item, _), 0) => {
                self.root = Some(item);
                roots += 1;
                depth = 1;
                Ok(())
            }
            (Event::End, 1) => {
                depth = 0;
                Ok(())
            }
            (event, _) => {
                depth =
                    if matches!(event, Event::End) { depth.saturating_sub(1) } else { depth + 1 };
                sink(event, &mut assign)
            }
        })?;
        self.single_rooted = roots == 1 && depth == 0;
        Ok(())
    }
}
