//! One field of routes, however many smaller problems lie on their way.
//!
//! A route that runs alone hands a smaller problem to a race of its own. One that has rivals enters
//! their race once for each way to solve that problem, at the product of the two costs, and each of
//! these entries then takes its own *turn* among those ways. So no race runs inside another.

use super::choice::{self, Pick};
use super::{as_ideal, leaves_race, valued};
use crate::basis::routes::Problem;
use crate::basis::task::Settings;
use crate::control::Control;
use crate::error::Result;

/// So many ways are tried for a smaller problem that has not been seen.
const BLIND_TURNS: u32 = 8;

/// The entries for some picks, the cheapest first.
pub fn entries(problem: Problem<'_>, picks: Vec<Pick>, control: &Control) -> Result<Vec<Pick>> {
    let mut entries = Vec::new();
    for pick in picks {
        let mut ways = Vec::new();
        let show = &mut |smaller: Problem<'_>| {
            let found = ways_for(smaller, control)?;
            if found.len() > ways.len() {
                ways = found;
            }
            Ok(())
        };
        let preview = || (pick.route().smaller)(problem, &pick.variant, control, show);
        match control.within(Settings::of(control).tuning.preview_work, preview) {
            // The route will meet the same error, and leave the race.
            Err(error) if !leaves_race(&error) => return Err(error),
            // To state the smaller problem is itself long, which must not hold up the rivals.
            Ok(None) => {
                ways =
                    Vec::from_iter((0..BLIND_TURNS).map(|turn| Pick::new(pick.method, 1 << turn)))
            }
            _ => {}
        }
        let Some(least) = ways.first().map(|way| way.cost) else {
            entries.push(pick);
            continue;
        };
        let cost = |inner: u64| pick.cost.saturating_mul(inner).div_ceil(least);
        entries.extend(ways.iter().enumerate().map(|(turn, way)| Pick {
            cost: cost(way.cost),
            delay: pick.delay.saturating_add(way.delay),
            fading: way.fading.map(|(work, late)| (work, cost(late))),
            turn,
            ..pick.clone()
        }));
    }
    entries.sort_by_key(|entry| entry.cost);
    Ok(entries)
}

fn ways_for(problem: Problem<'_>, control: &Control) -> Result<Vec<Pick>> {
    if let Some(ways) = as_ideal(problem, control, |ideal| ways_for(ideal, control))? {
        return Ok(ways);
    }
    valued(problem, control, |problem, _| {
        entries(
            problem,
            choice::field(problem, &Settings::of(control)),
            control,
        )
    })
}
