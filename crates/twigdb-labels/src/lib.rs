//! Labelling schemes for XML trees; internal to twigdb.
