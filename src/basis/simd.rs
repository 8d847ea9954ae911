//! Vector instructions, chosen at run time.
//!
//! A kernel is plain Rust on small arrays, which the compiler vectorises. It is compiled twice, so
//! the portable and the AVX2 form cannot differ in their results.

/// Runs a kernel with AVX2 where the processor has it. The closure, and all that it calls in its
/// inner loop, must be `#[inline(always)]`. `for_each` and `fold` are not.
#[inline(always)]
pub fn vectorized<T>(kernel: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if std::arch::is_x86_feature_detected!("avx2") && !is_refused() {
        #[target_feature(enable = "avx2")]
        fn with_avx2<T>(kernel: impl FnOnce() -> T) -> T {
            kernel()
        }
        // SAFETY: the processor has just been found to support AVX2.
        return unsafe { with_avx2(kernel) };
    }
    kernel()
}

#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn is_refused() -> bool {
    #[cfg(test)]
    return tests::PORTABLE.get();
    #[cfg(not(test))]
    false
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use crate::basis::{Options, standard_basis};
    use crate::control::{Control, keep_on_calling_thread};
    use crate::text::parse_problem;

    thread_local! {
        pub static PORTABLE: Cell<bool> = const { Cell::new(false) };
    }

    #[test]
    fn the_portable_kernels_give_the_same_bases() {
        let cyclic = include_str!("../../corpus/speed/global-cyclic-z2e32-6.txt");
        for file in [
            include_str!("../../corpus/speed/padic-dense-2-5-4x2-s1.txt"),
            include_str!("../../corpus/speed/padic-katsura-5-7-s2.txt"),
            cyclic,
            &cyclic.replace("2^32", "3^20"),
        ] {
            let control = Control::default();
            let problem = parse_problem(file.as_bytes(), &control).unwrap();
            let generators: Vec<_> = problem.generators.into_iter().map(|g| g.poly).collect();
            let [vector, portable] = [false, true].map(|portable| {
                PORTABLE.set(portable);
                let basis = Control::default().enter(|control| {
                    // Other threads would not see the switch.
                    keep_on_calling_thread()?;
                    standard_basis(&problem.ring, &generators, &Options::default(), control)
                });
                format!("{:?}", basis.unwrap())
            });
            assert!(vector == portable, "{file}");
        }
    }
}
