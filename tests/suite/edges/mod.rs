//! Where text, flags and defaults meet the engine.
