//! The strategies for the pair engine that suit a task, each with its cost.
//!
//! The costs reflect how often each has won on seeded problems of the benchmark's families.

use crate::basis::routes::global::{finite_parameters, is_over_integer_polynomials};
use crate::basis::task::{Grading, Method, Strategy, Task, Tuning};
use crate::ground::GroundKind;
use crate::poly::Poly;

/// Strategies, each with its cost.
pub type Portfolio = Vec<(u64, Strategy)>;

/// The route that a strategy belongs to.
pub fn method_of(strategy: &Strategy) -> Method {
    match (strategy.lazard, strategy.lazy) {
        (true, _) => Method::Lazard,
        (_, true) => Method::Lazy,
        _ => Method::Mora,
    }
}

/// A task, with a degree for only the first `weighty` variables.
#[derive(Clone, Copy)]
struct View<'a> {
    task: &'a Task<'a>,
    weighty: usize,
    /// Whether relations keep the exponents of the other variables low.
    is_finite: bool,
}

impl<'a> View<'a> {
    fn whole(task: &'a Task<'a>) -> Self {
        View {
            task,
            weighty: task.ring.variables(),
            is_finite: true,
        }
    }

    /// The grading with one weight for the series variables, and one for the others.
    fn grading(self, of_series: i64, of_others: i64) -> Grading {
        let ring = self.task.ring;
        let weight = |i: usize| match i {
            _ if i < ring.series => of_series,
            _ if i < self.weighty => of_others,
            _ => 0,
        };
        Grading::new((0..ring.variables()).map(weight).collect())
    }

    fn total(self) -> Grading {
        self.grading(1, 1)
    }

    /// The grading in which a parameter counts half.
    fn light_parameters(self) -> Grading {
        let mut weights = vec![2; self.weighty - self.task.parameters];
        weights.resize(self.weighty, 1);
        Grading::new(weights)
    }

    fn local(self) -> Grading {
        let local = self.task.ring.order.local_variables();
        Grading::new(local.into_iter().map(i64::from).collect())
    }

    fn first_row(self) -> Option<Grading> {
        let Task { ring, rank, .. } = *self.task;
        Grading::of_row(&ring.order.rows()[0], ring.variables(), rank)
    }

    fn positive_row(self) -> Option<Grading> {
        let is_positive = |row: &Grading| row.weights[..self.weighty].iter().all(|&w| w > 0);
        self.first_row().filter(is_positive)
    }

    /// The grading by the sizes of the weights in the first row.
    fn weighted(self) -> Grading {
        self.first_row().map_or(self.total(), |row| {
            let weights = row.weights.iter().zip(self.total().weights);
            Grading::new(weights.map(|(w, least)| w.abs().max(least)).collect())
        })
    }

    fn is_graded(self, grading: &Grading) -> bool {
        let same = |f: &Poly| (f.monomials()).all(|m| grading.of(m) == grading.of(f.term(0).1));
        self.task.generators.iter().all(same)
    }

    /// The grading with the shifts that make the generators homogeneous, if there are any.
    fn fitted(self, grading: Grading) -> Option<Grading> {
        match self.is_graded(&grading) {
            true => Some(grading),
            false if self.task.rank > 1 => grading.fitted(self.task.generators, self.task.rank),
            false => None,
        }
    }

    /// Whether each x-degree is a problem of its own.
    fn is_layered(self) -> bool {
        self.task.ring.series > 0
            && self.local() != self.total()
            && self.is_graded(&self.grading(0, 1))
    }

    /// For a first row of positive weights, under which Mora's method is Buchberger's.
    fn without_ecart(self, first: Grading, t: &Tuning) -> Portfolio {
        let Task { ring, rank, .. } = *self.task;
        let mut all = vec![(1, Strategy::mora(first.clone()))];
        if first.weights != self.total().weights {
            all.push((t.second, Strategy::mora(self.total())));
        }
        if ring.ground.kind() == GroundKind::Rationals {
            // Rows whose degree falls can swell without measure, and Lazard's method has none.
            // With more equations than unknowns, degrees nearly always fall.
            let is_overdetermined =
                self.task.generators.len() > ring.variables() * rank.max(1) as usize;
            all.push((
                if is_overdetermined {
                    t.second
                } else {
                    t.remote
                },
                Strategy::lazard(first),
            ));
        }
        all
    }

    fn portfolio(self, t: &Tuning) -> Portfolio {
        let (total, ground) = (self.total(), &self.task.ring.ground);
        if let Some(grading) = self.fitted(total.clone()) {
            return vec![(1, Strategy::mora(grading))];
        }
        if let Some(first) = self.positive_row() {
            return self.without_ecart(first, t);
        }
        let weighted = self.weighted();
        if weighted != total && self.is_graded(&weighted) {
            return vec![(1, Strategy::mora(weighted))];
        }
        let (local, layered) = (self.local(), self.is_layered());
        let (all_local, has_weightless) = (local == total, total.weights.contains(&0));
        let lazard_total = Strategy::lazard(total.clone());
        let (mora, lazard) = (Strategy::mora(total), Strategy::lazard(weighted.clone()));
        let (lazy, lazy_local) = (Strategy::lazy(weighted), Strategy::lazy(local.clone()));
        let (mora_local, lazard_local) = (Strategy::mora(local.clone()), Strategy::lazard(local));
        match ground.kind() {
            GroundKind::Rationals if layered => {
                vec![(1, lazy), (t.close, mora), (t.outside, lazard)]
            }
            _ if layered && ground.is_field() => {
                vec![(1, mora), (t.outside, lazy), (t.long_shot, lazard)]
            }
            GroundKind::Residues(_) if layered => {
                let by_layers = Strategy::mora(self.grading(1, 1 << 10));
                vec![(1, by_layers), (t.long_shot, mora), (t.long_shot, lazard)]
            }
            _ if layered => vec![
                (1, mora),
                (t.outside, lazard),
                (t.remote, mora_local),
                (t.remote, lazard_local),
            ],
            _ if has_weightless && ground.is_field() => {
                vec![
                    (t.close, lazard_total),
                    (t.second, lazy_local),
                    (t.outside, mora),
                ]
            }
            _ if has_weightless && self.is_finite => {
                vec![
                    (1, mora),
                    (t.second, lazard_total),
                    (t.outside, lazard_local),
                ]
            }
            _ if has_weightless => vec![(1, lazard_total), (t.second, mora)],
            _ if ground.is_field() && self.task.parameters > 0 => vec![
                (1, mora),
                (t.second, Strategy::lazy(self.total())),
                (t.long_shot, lazard),
                (t.long_shot, lazard_local),
            ],
            _ if ground.is_field() => vec![
                (1, mora),
                (t.close, Strategy::lazy(self.total())),
                (t.second, lazard),
                (t.outside, lazard_local),
                (t.outside, mora_local),
            ],
            _ if self.task.parameters > 0 => {
                let halved = Strategy::lazard(self.light_parameters());
                match is_over_integer_polynomials(self.task) {
                    true => vec![(1, mora), (t.second, halved), (t.remote, lazard_total)],
                    false => vec![(1, mora), (t.close, halved), (t.close, lazard_total)],
                }
            }
            _ if all_local => vec![(1, lazard_local), (t.close, mora), (t.outside, lazard)],
            _ => vec![
                (1, mora),
                (t.second, lazard_local),
                (t.outside, lazard),
                (t.outside, mora_local),
            ],
        }
    }
}

/// The strategies worth a try. The likeliest winner comes first.
pub fn candidates(task: &Task<'_>, method: Method, t: &Tuning) -> Portfolio {
    let whole = View::whole(task);
    let finite = finite_parameters(task);
    let without = |last: usize| View {
        task,
        weighty: whole.weighty - last,
        is_finite: last == finite,
    };
    let views = match task.parameters {
        0 => vec![(1, whole)],
        all if finite == all => vec![(1, without(all)), (t.outside, whole)],
        all if is_over_integer_polynomials(task) => vec![(1, whole), (t.long_shot, without(all))],
        all if finite > 0 => vec![
            (1, without(finite)),
            (t.outside, whole),
            (t.long_shot, without(all)),
        ],
        all => vec![(1, whole), (t.outside, without(all))],
    };
    let mut all = Portfolio::new();
    for (factor, view) in views {
        let portfolio = match method {
            Method::Mora => vec![(1, Strategy::mora(view.total()))],
            Method::Lazard => vec![(1, Strategy::lazard(view.total()))],
            Method::Lazy => vec![(1, Strategy::lazy(view.total()))],
            _ => view.portfolio(t),
        };
        all.extend(portfolio.into_iter().map(|x| (factor * x.0, x.1)));
    }
    all.sort_by_key(|choice| choice.0);
    let mut chosen = Portfolio::new();
    for choice in all {
        if chosen.iter().all(|old| old.1 != choice.1) {
            chosen.push(choice);
        }
    }
    chosen
}

/// Whether the ordering starts with positive weights.
pub fn is_degree_ordering(task: &Task<'_>) -> bool {
    View::whole(task).positive_row().is_some()
}

/// Whether the generators are homogeneous, by their degrees or the ordering's weights.
pub fn is_homogeneous(task: &Task<'_>) -> bool {
    let view = View::whole(task);
    view.fitted(view.total()).is_some() || view.is_graded(&view.weighted())
}

/// Whether a basis under `dp` is worth having first. It is not where that is much the same
/// problem, or where corners and depth bounds make a far smaller one.
pub fn suits_conversion(task: &Task<'_>) -> bool {
    let view = View::whole(task);
    let (ring, rows) = (task.ring, task.ring.order.rows());
    let first = rows.iter().position(|row| !row.weights.is_empty());
    let row = Grading::of_row(&rows[first.unwrap_or(0)], ring.variables(), 0);
    let level = |row: &Grading| row.weights.iter().all(|&w| w != 0 && w == row.weights[0]);
    let is_dp_like = row.filter(level).is_some_and(|row| {
        let is_dp = first.unwrap_or(0) == 0 && row.weights.first().is_none_or(|&w| w > 0);
        is_dp || view.fitted(view.total()).is_some()
    });
    task.max_x_degree.is_none() && !is_dp_like && !view.is_layered()
}
