//! The numbers that steer the engine. No answer depends on them, only its cost.

/// A threshold that is never reached.
pub const NEVER: u64 = u64::MAX;

macro_rules! tuning {
    ($($(#[$reason:meta])* $name:ident = $value:expr;)*) => {
        /// Work is in the units of [`Control::tick`](crate::control::Control::tick). A *cost* is the
        /// factor on a route's work in the race. `benches/peers/witnesses.rs` names a problem for
        /// each short cut, and the value that turns it off.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub struct Tuning {
            $($(#[$reason])* pub $name: u64,)*
        }

        impl Tuning {
            pub const SHIPPED: Tuning = Tuning { $($name: $value,)* };

            /// Each number with its name.
            pub fn fields(&mut self) -> Vec<(&'static str, &mut u64)> {
                vec![$((stringify!($name), &mut self.$name),)*]
            }
        }
    };
}

tuning! {
    /// Mora's method first gets this work alone: about what a race takes to set up.
    sprint_work = 1 << 15;
    /// The cost of Mora's method over a field, where jets or a conversion are the favourite.
    mora_beside_detour = 2;
    /// The cost of those where Mora's method is the favourite.
    detour_beside_mora = 4;
    /// It is the favourite for modules, and from so many variables on. A basis under `dp` is then
    /// seldom the smaller one.
    many_variables = NEVER;
    /// A further factor over a field for every strategy of the pair engine but the likeliest.
    long_shot = 1;
    /// The cost of the pair engine beside the valuation method. It wins only on sparse problems.
    beside_valuation = 32;
    /// The cost of a replay over QQ, whose numbers can grow far longer than those of the result.
    exact_replay = 4;
    /// The cost of that replay without reduced tails, which wins more seldom still.
    lazy_replay = 6;
    /// The cost of the worse of two ways: to carry cofactors along, or to find them afterwards.
    worse_cofactors = 4;
    /// The cost of computing over a ring that has charts, since its own arithmetic is slow.
    beside_charts = 8;
    /// The same for the general algorithm, which seldom wins unless syzygies are wanted.
    general_beside_charts = 16;
    /// From this many parameters on, rational functions beat their chart: by 16 times for three
    /// quadrics under `lp`, and 1,000 times for Pappus's theorem, which has ten.
    many_parameters = 3;
    /// The work spent on plainer coefficients for a list of terms, such as 1 for 2 and 3.
    before_terms = 1 << 24;

    /// The work allowed for the search for one corner. A staircase too large for it gives none.
    corner_work = 1 << 20;
    /// Fewer pairs cost less than the Hilbert bound that might spare them.
    hilbert_pairs = 4;
    /// The same where no unit is cancelled, which makes the rows far longer.
    polynomial_hilbert_pairs = 1;
    /// The highest x-degree that gets a depth bound. Its search visits each monomial there.
    depth_layers = 1 << 10;
    /// The work before the partial zero test over ZZ, which needs a basis over QQ and one modulo p.
    zero_test_work = 1 << 24;
    /// If so many spare pairs give nothing, the rest of their degree are left out.
    spare_pairs = 4;

    /// Fewer rows do not repay the sixteen lanes that they would be reduced in.
    lane_rows = 4;
    /// The monomials of a shorter multiple are quicker to look up again than to keep.
    kept_multiple_terms = 48;
    /// Over ZZ, the next four repay their upkeep only after this work. Before, results stay plain.
    heavy_work = 1 << 23;
    /// A pivot with fewer terms has no reducers that are much shorter.
    short_reducer_terms = 64;
    /// A shorter tail does not repay being cut into digits.
    digit_terms = 32;
    /// A coefficient with so many more words than its pivot's leading one is reduced at once.
    swollen_words = 6;
    /// 1 makes gcd elements apart from the elimination, and without S-polynomials.
    gcd_elements = 1;
    /// A working sum with fewer terms is cheap to scale, so it is scaled no further than it must be.
    scale_ahead_terms = 256;
    /// A thread's share of the divisions for cofactors repays its own divisors from so many terms on.
    share_terms = 1 << 11;
    /// A linear substitution that takes more work has made short generators long.
    substitution_work = 1 << 20;
    /// 0 uses the portable kernels, even where the processor has AVX2.
    vector_kernels = 1;
}
