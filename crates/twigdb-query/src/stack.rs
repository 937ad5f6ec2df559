//! Refuses to recurse off the end of a thread's stack.
//!
//! The parser's limits are enough for an optimised build. An unoptimised one has frames several
//! times as large, and is stopped here.

use twigdb_storage::error::fail;
use twigdb_storage::{ErrorKind, Result};

/// Three quarters of what Rust gives a new thread.
const BUDGET: usize = 1536 << 10;

/// Where on the stack a recursion began.
#[derive(Clone, Copy)]
pub(crate) struct StackMark(usize);

impl StackMark {
    pub const CAUSE: &str = "nesting is too deep for the stack of this build";

    pub fn here() -> StackMark {
        let local = 0u8;
        StackMark(std::ptr::from_ref(std::hint::black_box(&local)).addr())
    }

    pub fn is_far(self) -> bool {
        self.0.abs_diff(StackMark::here().0) > BUDGET
    }

    pub fn check(self) -> Result<()> {
        if self.is_far() { Err(fail(ErrorKind::Limit, StackMark::CAUSE)) } else { Ok(()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_endless_recursion_is_stopped() {
        fn recurse(mark: StackMark) -> Result<()> {
            let frame = std::hint::black_box([0u8; 1024]);
            mark.check().and_then(|()| recurse(mark))?;
            std::hint::black_box(&frame);
            Ok(())
        }
        assert_eq!(recurse(StackMark::here()).unwrap_err().kind(), ErrorKind::Limit);
    }
}
