//! A conforming streaming XML reader and serializer; internal to twigdb.
