//! Whole tropical varieties.
