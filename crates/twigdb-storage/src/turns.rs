//! Lets the writers of one process take turns, first come first served.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Instant;

use parking_lot::{Condvar, Mutex};

#[derive(Default)]
pub(crate) struct Turns {
    /// The next ticket, and the tickets in line. The first in line has the turn.
    line: Mutex<(u64, VecDeque<u64>)>,
    moved: Condvar,
}

/// A place in the line, given up on drop. Unlike a lock's guard it may move between threads.
pub(crate) struct Turn {
    turns: Arc<Turns>,
    ticket: u64,
}

impl Turns {
    /// Waits for the turn, until `deadline` if there is one.
    pub fn take(self: &Arc<Turns>, deadline: Option<Instant>) -> Option<Turn> {
        let mut line = self.line.lock();
        let ticket = line.0;
        line.0 += 1;
        line.1.push_back(ticket);
        let waiting = |line: &mut (u64, VecDeque<u64>)| line.1.front() != Some(&ticket);
        match deadline {
            Some(deadline) => drop(self.moved.wait_while_until(&mut line, waiting, deadline)),
            None => self.moved.wait_while(&mut line, waiting),
        }
        let is_first = !waiting(&mut line);
        drop(line);
        Some(Turn { turns: self.clone(), ticket }).filter(|_| is_first)
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        self.turns.line.lock().1.retain(|&ticket| ticket != self.ticket);
        self.turns.moved.notify_all();
    }
}
