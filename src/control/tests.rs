//! Races and shared work give the same on any number of threads.

use std::sync::atomic::AtomicUsize;

use super::*;

fn on(threads: usize) -> Control {
    Control::new(Limits {
        threads,
        ..Limits::default()
    })
}

/// The outcome of a race between methods of a handicap, an amount of work and a failure.
fn outcomes(methods: &[(u64, u64, Option<ErrorKind>)]) -> [Result<usize>; 4] {
    let racer = |&(handicap, work, failure): &(u64, u64, Option<ErrorKind>)| {
        Racer::new(handicap, move |control| {
            (0..work).try_for_each(|_| control.tick(1000))?;
            failure.map_or(Ok(()), |kind| Err(Error::new(kind, "given up")))
        })
    };
    let racers: Vec<_> = methods.iter().map(racer).collect();
    let budgets = [u64::MAX / 2, u64::MAX, u64::MAX, u64::MAX];
    [0, 1, 2, 3].map(|way| {
        let (threads, budget) = (if way == 2 { 4 } else { 1 }, budgets[way]);
        let control = on(threads);
        control.call.pinned.store(way == 3, Relaxed);
        let winner = control.within(budget, || control.race(&racers))?;
        Ok(winner.unwrap().0)
    })
}

#[test]
fn the_least_weighted_work_wins_however_the_race_is_run() {
    let unable = Some(ErrorKind::Unable);
    for (methods, winner) in [
        ([(1, 9000, None), (4, 2000, None), (2, 4300, None)], 1),
        ([(1, 8000, None), (4, 2000, None), (32, u64::MAX, None)], 0),
        ([(1, 700, unable), (8, 3000, None), (16, 900, None)], 2),
    ] {
        assert_eq!(outcomes(&methods).map(Result::unwrap), [winner; 4]);
    }
}

#[test]
fn an_inner_race_costs_each_method_its_share_however_it_counts() {
    let charge = |step: u64| {
        let method = |handicap: u64, work: u64| {
            Racer::new(handicap, move |control| {
                (0..work / step).try_for_each(|_| control.tick(step))
            })
        };
        let control = Control::default();
        let racers = [method(1, 1 << 40), method(2, 1 << 26), method(8, 1 << 40)];
        let winner = control.race(&racers);
        assert_eq!(winner.unwrap().0, 1);
        control.work()
    };
    let fair = (1 << 27) + (1 << 26) + (1 << 24);
    assert!((fair..fair + fair / 8).contains(&charge(1 << 10)));
    assert_eq!(charge(1 << 10), charge(1 << 25));
}

#[test]
fn a_method_that_is_stuck_in_ring_arithmetic_loses() {
    let stuck = |control: &Control| (0..).try_for_each(|_: u64| control.tick(1000));
    let racers = [
        Racer::new(1, |_| {
            crate::control::ambient(stuck);
            Ok(())
        }),
        Racer::new(1, |control| control.tick(1 << 24)),
    ];
    for (budget, pinned) in [(u64::MAX, false), (u64::MAX / 2, false), (u64::MAX, true)] {
        let control = Control::default();
        control.call.pinned.store(pinned, Relaxed);
        let winner = control.enter(|control| control.within(budget, || control.race(&racers)));
        assert_eq!(winner.unwrap().unwrap().0, 1);
    }
}

#[test]
fn the_first_method_gives_the_error_if_all_drop_out() {
    let (first, other) = (Some(ErrorKind::Overflow), Some(ErrorKind::Unable));
    for work in [1, 500, 9000] {
        let kinds = outcomes(&[(4, work, first), (1, 2000, other), (1, 1, other)]);
        assert_eq!(kinds.map(|x| Some(x.unwrap_err().kind())), [first; 4]);
    }
}

#[test]
fn a_failure_counts_only_if_its_method_would_have_won() {
    let failure = Some(ErrorKind::InvalidArgument);
    for (work, kind) in [(990, failure), (1010, None)] {
        let kinds = outcomes(&[(1, work, failure), (1, 1000, None)]);
        let kinds = kinds.map(|x| x.err().map(|error| error.kind()));
        assert_eq!(kinds[..3], [kind; 3]);
    }
}

#[test]
fn a_method_that_lacks_memory_drops_out() {
    let (lack, unable) = (Some(ErrorKind::MemoryLimit), Some(ErrorKind::Unable));
    for work in [1, 900] {
        let winners = outcomes(&[(1, work, lack), (4, 3000, None)]);
        assert_eq!(winners.map(Result::unwrap), [1; 4]);
        let errors = outcomes(&[(1, 2000, unable), (1, work, lack)]);
        assert_eq!(errors.map(|x| Some(x.unwrap_err().kind())), [lack; 4]);
    }
}

#[test]
fn a_method_is_not_blamed_for_the_memory_of_another() {
    for threads in [1, 2] {
        let held = AtomicUsize::new(0);
        let greedy = |control: &Control| {
            held.fetch_add(1, Relaxed);
            let outcome = spend(1 << 25, control);
            held.fetch_sub(1, Relaxed);
            outcome.and(Err(Error::new(ErrorKind::MemoryLimit, "greedy")))
        };
        let modest = |control: &Control| {
            (0..1 << 12).try_for_each(|_| match held.load(Relaxed) {
                0 => control.tick(1 << 14),
                _ => Err(Error::new(ErrorKind::MemoryLimit, "modest")),
            })
        };
        let inner = |control: &Control| control.race(&[1, 2].map(|x| Racer::new(x, modest)));
        let racers = [Racer::new(1, greedy), Racer::new(1, |x| inner(x).map(drop))];
        assert_eq!(on(threads).race(&racers).unwrap().0, 1);
    }
}

#[test]
fn one_thread_runs_every_method_once_more_after_its_opening() {
    let (caller, starts) = (std::thread::current().id(), AtomicUsize::new(0));
    let method = |control: &Control| {
        starts.fetch_add(1, Relaxed);
        assert_eq!(std::thread::current().id(), caller);
        control.map(2, |_, _| crate::control::ambient(|x| Ok(spend(1 << 24, x))))
    };
    let racers = [1, 2].map(|handicap| Racer::new(handicap, method));
    assert_eq!(on(1).enter(|x| x.race(&racers)).unwrap().0, 0);
    assert_eq!(starts.load(Relaxed), 4);
}

#[test]
fn the_journal_and_the_settings_reach_every_method() {
    let explanations = [1, 3].map(|threads| {
        let (sender, lines) = std::sync::mpsc::channel();
        let journal = Arc::new(Journal::with_log(move |x| {
            sender.send(x.to_owned()).unwrap()
        }));
        let control = Control::new(Limits {
            threads,
            journal: Some(journal.clone()),
            settings: Some(Arc::new(1u64 << 22)),
            ..Limits::default()
        });
        let leaf = |control: &Control| spend(*control.settings::<u64>().unwrap(), control);
        let inner = |control: &Control| control.race(&[Racer::new(1, leaf).named("inner")]);
        let slow = |x: &Control| x.with_settings(Arc::new(u64::MAX), inner).map(drop);
        let quick = |control: &Control| {
            control.map(2, |_, x| inner(x))?;
            control.log(|| "done".into());
            Ok(())
        };
        let racers = [
            Racer::new(2, slow).named("slow"),
            Racer::new(1, quick).named("quick"),
            Racer::new(1 << 20, leaf).named("unused"),
        ];
        control.race(&racers).unwrap();
        assert_eq!(Vec::from_iter(lines.try_iter()), ["quick: done"]);
        let explanation = journal.explanation();
        let names = Vec::from_iter(explanation.routes.iter().map(|route| route.0));
        assert_eq!(names, ["quick", "slow"]);
        let total: u64 = explanation.routes.iter().map(|route| route.1).sum();
        assert_eq!((explanation.winner, total), (Some("quick"), control.work()));
        explanation
    });
    assert_eq!(explanations[0], explanations[1]);
}

#[test]
fn a_delay_counts_against_a_method() {
    let method = |work: u64| Racer::new(1, move |control| spend(work, control));
    for (delay, winner, charge) in [(1 << 22, 1, 9 << 22), (5 << 22, 0, 11 << 22)] {
        let control = on(2);
        let racers = [method(8 << 22), method(4 << 22).after(delay)];
        assert_eq!(control.race(&racers).unwrap().0, winner);
        assert!((charge..charge + (1 << 19)).contains(&control.work()));
    }
}

#[test]
fn a_method_that_fades_wins_only_if_it_ends_early() {
    let method = |work: u64| Racer::new(1, move |control| spend(work, control));
    for (work, winner) in [(3 << 22, 1), (5 << 22, 0)] {
        let racers = [method(8 << 22), method(work).fading(Some((3 << 22, 16)))];
        let outcomes = [1, 2].map(|threads| {
            let control = on(threads);
            (control.race(&racers).unwrap().0, control.work())
        });
        assert_eq!((outcomes[0].0, outcomes[0]), (winner, outcomes[1]));
        assert!(outcomes[0].1 < 12 << 22, "{outcomes:?}");
    }
}

fn spend(work: u64, control: &Control) -> Result<()> {
    (0..work >> 14).try_for_each(|_| control.tick(1 << 14))
}

/// How many threads are between two ticks, and the most that have been.
#[derive(Default)]
struct Busy([AtomicUsize; 2]);

/// A seeded tree of races, budgets and shared work, in which some leaves drop out.
fn tree(seed: u64, depth: u32, busy: &Busy, control: &Control) -> Result<u64> {
    let mix = |salt: u64| {
        (seed ^ salt)
            .wrapping_mul(0x9e37_79b9_7f4a_7c15)
            .rotate_left(29)
    };
    let child = |index: u64, control: &Control| tree(mix(index + 8), depth - 1, busy, control);
    if depth == 0 {
        for _ in 0..mix(1) % 40 {
            busy.0[1].fetch_max(busy.0[0].fetch_add(1, Relaxed) + 1, Relaxed);
            std::thread::yield_now();
            busy.0[0].fetch_sub(1, Relaxed);
            control.tick(mix(2) % (1 << 17))?;
        }
        return match mix(3) % 8 {
            0 => Err(Error::new(ErrorKind::Unable, seed.to_string())),
            _ => Ok(seed),
        };
    }
    match mix(4) % 4 {
        0 => {
            let values = control.map(3, |index, control| child(index as u64, control))?;
            Ok(values.into_iter().fold(0, |a, b| a.rotate_left(7) ^ b))
        }
        1 => {
            let first = control.within(mix(5) % (1 << 23), || child(0, control))?;
            first.map_or_else(|| child(1, control), Ok)
        }
        _ => {
            let racer = |index: u64| {
                let racer = Racer::new(1 + mix(16 + index) % 4, move |x| child(index, x));
                racer.after(mix(32 + index) % 3 * 400_000)
            };
            Ok(control.race(&[0, 1, 2].map(racer))?.1)
        }
    }
}

#[test]
fn nested_work_has_one_outcome_and_one_price_and_keeps_to_its_cores() {
    let (mut failures, mut crowded) = (0, 0);
    for seed in 1..=60 {
        let outcomes = [1, 2, 5].map(|threads| {
            let (control, busy) = (on(threads), Busy::default());
            let outcome = control.within(1 << 60, || tree(seed, 3, &busy, &control));
            let most = busy.0[1].load(Relaxed);
            assert!(most <= threads, "{most} of {threads} for {seed}");
            crowded += usize::from(most > 1);
            (outcome.map_err(|error| error.to_string()), control.work())
        });
        assert!(outcomes.iter().all(|x| *x == outcomes[0]), "{outcomes:?}");
        failures += usize::from(outcomes[0].0.is_err());
    }
    assert!(
        (3..40).contains(&failures) && crowded > 0,
        "{failures} {crowded}"
    );
}

#[test]
fn shared_work_without_an_end_loses_its_race() {
    let endless = |control: &Control| control.map(3, |_, x| spend(u64::MAX, x)).map(drop);
    let racers = [Racer::new(1, endless), Racer::new(2, |x| spend(1 << 24, x))];
    assert_eq!(
        [1, 2, 4].map(|threads| on(threads).race(&racers).unwrap().0),
        [1; 3]
    );
}

#[test]
fn a_failure_or_a_panic_deep_inside_ends_all_methods() {
    for (threads, panics) in [(1, false), (1, true), (3, false), (3, true)] {
        let endless = || Racer::new(1, |control| spend(u64::MAX, control));
        let fails = |index: usize, control: &Control| {
            spend(if index == 0 { 1 << 22 } else { u64::MAX }, control)?;
            assert!(!panics, "planted");
            Err::<(), _>(Error::new(ErrorKind::TimeLimit, "planted"))
        };
        let inner = |control: &Control| {
            let shared = Racer::new(2, |control| control.map(2, fails).map(drop));
            control.race(&[endless(), shared]).map(drop)
        };
        let error = catch_panic(|| on(threads).race(&[endless(), Racer::new(1, inner)]));
        assert!(error.unwrap_err().to_string().contains("planted"));
    }
}
