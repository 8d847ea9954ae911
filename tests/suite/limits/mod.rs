//! Limits on time, memory and threads.
