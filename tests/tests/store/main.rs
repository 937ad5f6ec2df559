//! Storage, updates and transactions, tested through the library.

mod damage;
mod disk;
mod edits;
mod faults;
mod formats;
mod inserts;
mod loading;
mod random;
mod support;
mod transactions;
