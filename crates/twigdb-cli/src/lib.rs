//! The command line of the twigdb XML database.
