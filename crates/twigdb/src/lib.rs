//! A persistent native XML database that embeds the way SQLite does.
