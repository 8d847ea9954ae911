//! Divisions, lifts, syzygies, reduced forms, series and what follows from a basis. The reference
//! multiplies every identity out.

mod corrections;
mod derived;
mod determinate;
mod lift;
mod padic;
mod program;
mod reduced;
mod series;
mod weak;

use std::time::Duration;

use crate::reference::cases::general;
use crate::support::peers::PeerProblem;
use crate::support::problems::{Family, Sample};
use crate::support::singular::Singular;

fn homogeneous() -> Family {
    Family {
        x_homogeneous: true,
        ..general()
    }
}

/// The generators of `@S`, after some commands in the sample's polynomial ring under an ordering,
/// where `@I` holds its generators. `None` if Singular fails, is slow, or says too much to check.
fn ask(singular: &mut Singular, sample: &Sample, order: &str, commands: &str) -> Option<String> {
    let order = order.to_owned();
    let input = PeerProblem::read(
        &Sample {
            order,
            ..sample.clone()
        }
        .to_string(),
    )
    .singular_input();
    let script = format!("{input}{commands};print(string(@S));kill @R;");
    let output = singular.run(&script, Duration::from_millis(300)).ok()?;
    (output.len() < 4000).then(|| output.trim().to_owned())
}
