//! Which routes there are, and which ran.
