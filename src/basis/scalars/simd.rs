//! Vector instructions, chosen at run time.
//!
//! A kernel is plain Rust on small arrays, which the compiler vectorises. It is compiled twice, so
//! the portable and the AVX2 form cannot differ in their results.

/// Runs a kernel with AVX2 if that is allowed and the processor has it.
/// The closure, and all that it calls in its
/// inner loop, must be `#[inline(always)]`. `for_each` and `fold` are not.
#[inline(always)]
pub fn vectorized<T>(is_allowed: bool, kernel: impl FnOnce() -> T) -> T {
    if is_allowed {
        #[cfg(target_arch = "x86_64")]
        if std::arch::is_x86_feature_detected!("avx2") {
            #[target_feature(enable = "avx2")]
            fn with_avx2<T>(kernel: impl FnOnce() -> T) -> T {
                kernel()
            }
            // SAFETY: the processor has just been found to support AVX2.
            return unsafe { with_avx2(kernel) };
        }
    }
    kernel()
}
