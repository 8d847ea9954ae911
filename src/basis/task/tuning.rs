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
    /// The same for the favourite over a constructed ground ring.
    opening_work = 1 << 17;
    /// The work allowed for a look at a route's smaller problems, before the race.
    preview_work = 1 << 22;
    /// The five costs beside a favourite's 1. This is for a route that wins nearly as often.
    close = 2;
    /// For one that wins now and then. It adds a quarter to the time where it loses.
    second = 4;
    /// For one that seldom wins, but then by far.
    outside = 8;
    /// For one that only guards against the worst.
    long_shot = 16;
    /// The same where the favourite has hardly ever lost.
    remote = 32;
    /// Under a local ordering, the lazy method is close for this long. It ends at once or late.
    lazy_work = 1 << 21;
    /// Over a finite field, jets are a favourite for this long. Deep ones lose to Lazard's method.
    jets_work = 1 << 23;
    /// Mora's method is the favourite from so many variables on. Such input is mostly sparse, and
    /// its basis under `dp` is then no smaller.
    many_variables = 12;
    /// The same from so many generators on, which are mostly close to a basis already.
    many_generators = 24;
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
    /// A step in lanes costs as much as so many for single rows, or twice that for a long modulus.
    lane_sharing = 2;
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
    /// Over ZZ, the next three repay their upkeep only after this work. Before, results stay plain.
    heavy_work = 1 << 23;
    /// A pivot with fewer terms has no reducers that are much shorter.
    short_reducer_terms = 64;
    /// A shorter tail does not repay being cut into digits.
    digit_terms = 32;
    /// 1 makes gcd elements apart from the elimination, and without S-polynomials.
    gcd_elements = 1;
    /// A thread's share of the divisions for cofactors repays its own divisors from so many terms on.
    share_terms = 1 << 11;
    /// A linear substitution that takes more work has made short generators long.
    substitution_work = 1 << 20;
    /// 0 uses the portable kernels, even where the processor has AVX2.
    vector_kernels = 1;
}
