//! In-place edits and region reservation; internal to twigdb.
