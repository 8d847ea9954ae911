//! Wavefront's OBJ format.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::scene::{Scene, rounded};
use super::spelled;
use crate::control::Control;
use crate::error::Result;

pub fn write(scene: &Scene, control: &Control) -> Result<String> {
    let (lower, upper) = (spelled(&scene.frame.lower), spelled(&scene.frame.upper));
    let title = (!scene.title.is_empty()).then(|| scene.title.to_owned());
    // The box comes after the title, and a backslash at the end of a line would join the two.
    let comments = title.into_iter().map(|x| x + " ").chain(scene.legend());
    let comments = comments.chain([format!("Box: {lower}; {upper}")]);
    let mut text: String = comments.map(|line| format!("# {line}\n")).collect();
    let (mut numbers, mut groups) = (FxHashMap::default(), BTreeMap::<_, String>::new());
    for cell in scene.variety.cells() {
        let outline = scene.outline(cell, control)?;
        let mut element = String::from(match outline.len() {
            0 => continue,
            1 => "p",
            2 => "l",
            _ => "f",
        });
        for corner in outline {
            let next = numbers.len() + 1;
            let number = numbers.entry(corner).or_insert_with_key(|corner| {
                let point = rounded(corner);
                text += &format!("v {} {} {}\n", point[0], point[1], point[2]);
                next
            });
            element += &format!(" {number}");
        }
        (groups.entry(cell.multiplicity).or_default()).extend([&element, "\n"]);
    }
    for (multiplicity, elements) in groups {
        let name = multiplicity.map_or("cells".into(), |m| format!("multiplicity_{m}"));
        text.extend(["g ", &name, "\n", &elements]);
    }
    Ok(text)
}
