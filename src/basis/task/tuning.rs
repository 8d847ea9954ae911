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
    /// The cost of Mora's method over a field beside a conversion, and half of it beside jets. Where
    /// those suit the input they seldom lose by much, so their rivals only guard against the worst.
    mora_beside_detour = 6;
    /// Its cost for homogeneous input, where a conversion saves only the reductions to zero.
    homogeneous_mora = 2;
    /// The cost of a conversion or of jets where Mora's method is the favourite.
    detour_beside_mora = 4;
    /// It is the favourite from so many variables and components on. Such input is mostly sparse,
    /// and its basis under `dp` is then no smaller.
    many_variables = 12;
    /// The same from so many generators on, which are mostly close to a basis already.
    many_generators = 24;
    /// The cost of the pair engine's next two strategies in those races.
    long_shot = 16;
    /// The cost of the pair engine beside the valuation method. It wins only on sparse problems.
    beside_valuation = 32;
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

    /// The least work that a lift may spend on giving the very elements of the plain basis.
    match_work = 1 << 24;
    /// The cost of a division over a ground ring that has a chart. Its own arithmetic is slow.
    division_beside_chart = 32;
    /// The work that such a division gets at first. Where it is quick, its result is the plainest.
    first_division_work = 1 << 19;
    /// The cost of a normal form through the engine. Its identity holds over the localisation,
    /// whereas that of a division has polynomial factors, which says more.
    normal_form_by_engine = 2;
    /// That of a division over a chart, which ends soon or else seldom.
    normal_form_by_chart = 4;
    /// That of starting from the basis over a constructed ground ring, where it is long.
    normal_form_by_long_rows = 16;

    /// The work allowed for the search for one corner. A staircase too large for it gives none.
    corner_work = 1 << 20;
    /// Fewer pairs cost less than the Hilbert bound that might spare them.
    hilbert_pairs = 4;
    /// The same where no unit is cancelled, which makes the rows far longer.
    polynomial_hilbert_pairs = 1;
    /// The highest x-degree that gets a depth bound. Its search visits each monomial there.
    depth_layers = 1 << 10;

    /// Fewer rows do not repay the sixteen lanes that they would be reduced in.
    lane_rows = 4;
    /// Fewer rows do not repay a frozen matrix.
    frozen_rows = 24;
    /// The same over QQ, where a prime reduces sixteen rows for less than one costs exactly.
    rational_rows = 6;
    /// A block is expected to cost so many times the last one, since pairs come lowest first.
    frozen_factor = 2;
    /// Less work does not repay the start of threads.
    thread_work = 1 << 18;
    /// From so many monomials on, those that a degree has left behind are dropped.
    kept_monomials = 1 << 13;
    /// Over QQ, the cost of long numbers once a degree has fallen. Lazard's method avoids that swell.
    swell_cost = 8;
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
    /// A thread's share of the divisions for cofactors repays its own divisors from so many terms on.
    share_terms = 1 << 11;
    /// A linear substitution that takes more work has made short generators long.
    substitution_work = 1 << 20;
    /// 0 uses the portable kernels, even where the processor has AVX2.
    vector_kernels = 1;
}
