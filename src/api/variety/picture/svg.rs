//! Curves as SVG. All styles are attributes, so that pictures on one page leave each other alone.

use super::dual::{Exponent, subdivision};
use super::labels::{Pixel, between, place};
use super::scene::{Scene, rounded};
use super::spelled;
use crate::control::Control;
use crate::error::Result;

const MARGIN: f64 = 48.0;
/// The most that the curve's panel measures, and the side of the subdivision's.
const PANEL: Pixel = [680.0, 520.0];
const DUAL: f64 = 280.0;
const INK: &str = "#1d3557";
const HEAVY: &str = "#d1495b";
const FAINT: &str = "#6b7280";
/// A vertex has the colour of its polygon.
const COLOURS: [&str; 7] = [
    "#8ecae6", "#ffd166", "#95d5b2", "#cdb4db", "#f4a261", "#ffc8dd", "#c7d36f",
];

fn escaped(text: &str) -> String {
    let text = text.replace('&', "&amp;");
    text.replace('<', "&lt;").replace('>', "&gt;")
}

fn points(corners: &[Pixel]) -> String {
    Vec::from_iter(corners.iter().map(|[x, y]| format!("{x:.1},{y:.1}"))).join(" ")
}

struct Page<'a> {
    scene: &'a Scene<'a>,
    body: String,
    /// Pixels for one unit.
    scale: f64,
    /// The lower left and the upper right corner of the curve's panel.
    corners: [Pixel; 2],
}

impl Page<'_> {
    fn pixel(&self, point: &[f64]) -> Pixel {
        let [x, y] = [0, 1].map(|i| (point[i] - self.scene.frame.side(i)[0]) * self.scale);
        [self.corners[0][0] + x, self.corners[0][1] - y]
    }

    fn line(&mut self, [[x1, y1], [x2, y2]]: [Pixel; 2], style: &str) {
        self.body += &format!(r#"<line x1="{x1:.1}" y1="{y1:.1}" x2="{x2:.1}" y2="{y2:.1}""#);
        self.body.extend([" ", style, "/>\n"]);
    }

    fn polygon(&mut self, corners: &[Pixel], style: &str) {
        self.body += &format!("<polygon points=\"{}\" {style}/>\n", points(corners));
    }

    /// With a hint for the mouse.
    fn dot(&mut self, [x, y]: Pixel, radius: f64, style: &str, hint: &str) {
        self.body += &format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" {style}>"#);
        self.body.extend(["<title>", hint, "</title></circle>\n"]);
    }

    fn text(&mut self, [x, y]: Pixel, anchor: &str, style: &str, text: &str) {
        self.body += &format!(r#"<text x="{x:.1}" y="{y:.1}" dy="0.36em""#);
        self.body += &format!(r#" text-anchor="{anchor}" {style}>"#);
        self.body.extend([&escaped(text), "</text>\n"]);
    }

    fn note(&mut self, at: Pixel, anchor: &str, text: &str) {
        self.text(at, anchor, &format!(r#"fill="{FAINT}""#), text);
    }

    fn grid(&mut self) {
        let ([[left, bottom], [right, top]], scene) = (self.corners, self.scene);
        let spell = |mark: f64| mark.to_string().replace('-', "−");
        let widest = scene.frame.marks(0).map(|x| x.to_string().len()).max();
        let room = 8.0 * widest.unwrap_or(0) as f64 + 4.0;
        let mut free = f64::MIN;
        for mark in scene.frame.marks(0) {
            let x = self.pixel(&[mark, 0.0])[0];
            self.line([[x, bottom], [x, top]], r##"stroke="#e9ecef""##);
            if x >= free {
                self.note([x, bottom + 14.0], "middle", &spell(mark));
                free = x + room;
            }
        }
        // With one coordinate, the height means nothing.
        for mark in scene.frame.marks(1).filter(|_| scene.columns.len() > 1) {
            let y = self.pixel(&[0.0, mark])[1];
            self.line([[left, y], [right, y]], r##"stroke="#e9ecef""##);
            self.note([left - 7.0, y], "end", &spell(mark));
        }
        let spots = [[right + 16.0, bottom], [left, top - 14.0]];
        for (spot, column) in spots.into_iter().zip(&scene.columns) {
            self.note(spot, "middle", &format!("w{}", column + 1));
        }
    }

    /// The images of the unit vectors.
    fn compass(&mut self, centre: Pixel) {
        let rows = &self.scene.projection;
        let image = |&i: &usize| (i, [rows[0][i].to_f64(), -rows[1][i].to_f64()]);
        let images = Vec::from_iter(self.scene.columns.iter().map(image));
        let size = |[x, y]: Pixel| (x * x + y * y).sqrt();
        let longest = images.iter().map(|x| size(x.1)).fold(0.0, f64::max);
        for (column, image) in images.into_iter().filter(|x| size(x.1).is_normal()) {
            let reach = 36.0 * size(image) / longest;
            let at = |reach: f64| [0, 1].map(|i| centre[i] + reach * image[i] / size(image));
            self.line([centre, at(reach)], &format!(r#"stroke="{FAINT}""#));
            self.note(at(reach + 13.0), "middle", &format!("w{}", column + 1));
        }
    }

    /// Tells whether there is a label.
    fn cells(&mut self, is_coloured: bool, control: &Control) -> Result<bool> {
        let (scene, [low, high]) = (self.scene, self.corners);
        let border = [low, [high[0], low[1]], high, [low[0], high[1]]];
        self.polygon(&border, r##"fill="none" stroke="#ced4da""##);
        let mut obstacles = Vec::from_iter((0..4).map(|i| [border[i], border[(i + 1) % 4]]));
        let mut labels = Vec::new();
        let count = scene.variety.cells().len();
        let weight = if count > 100 { 1.2 } else { 2.0 };
        for (index, cell) in scene.variety.cells().iter().enumerate() {
            let outline = scene.outline(cell, control)?;
            let outline = Vec::from_iter(outline.iter().map(|x| self.pixel(&rounded(x))));
            let multiplicity = cell.multiplicity.filter(|&m| m > 1);
            let (colour, width) = multiplicity.map_or((INK, weight), |_| (HEAVY, 1.6 * weight));
            let own = match outline[..] {
                [] => continue,
                [point] => [point; 2],
                [a, b] => {
                    self.line(
                        [a, b],
                        &format!(r#"stroke="{colour}" stroke-width="{width:.1}""#),
                    );
                    [a, b]
                }
                [a, b, c, ..] => {
                    let fill = COLOURS[index % COLOURS.len()];
                    let style = format!(r#"fill="{fill}" fill-opacity="0.5" stroke="{INK}""#);
                    self.polygon(&outline, &style);
                    [between([between([a, c], 0.5), b], 0.3); 2]
                }
            };
            obstacles.push(own);
            labels.extend(multiplicity.map(|m| (own, m)));
        }
        for (index, vertex) in scene.vertices.iter().enumerate() {
            control.tick(500)?;
            // On a line, a vertex is just any point.
            if scene.shows(vertex) && scene.lines.rank() == 0 {
                let (fill, radius) = match is_coloured {
                    true => (COLOURS[index % COLOURS.len()], 2.25 * weight),
                    false => (INK, 1.75 * weight),
                };
                let hint = format!("({})", spelled(&scene.variety.vertices()[index]));
                let style = format!(r#"fill="{fill}" stroke="{INK}""#);
                self.dot(self.pixel(&rounded(vertex)), radius, &style, &hint);
            }
        }
        let size = if labels.len() > 30 { 9 } else { 12 };
        let halo = r#"stroke="white" stroke-width="4" paint-order="stroke""#;
        let halo = format!(r#"font-size="{size}" {halo}"#);
        let style = format!(r#"class="multiplicity" fill="{HEAVY}" font-weight="bold" {halo}"#);
        for &(own, multiplicity) in &labels {
            let spot = place(own, &mut obstacles, control)?;
            self.text(spot, "middle", &style, &multiplicity.to_string());
        }
        Ok(!labels.is_empty())
    }

    /// Draws it around a centre.
    fn dual(&mut self, polygons: &[Vec<Exponent>], centre: Pixel) {
        let size = [0, 1].map(|i| polygons.iter().flatten().map(|x| x[i]).max().unwrap_or(0));
        let unit = (DUAL / size[0].max(size[1]) as f64).min(DUAL / 2.0);
        let pixel = |a: &Exponent| {
            let [x, y] = [0, 1].map(|i| unit * (a[i] as f64 - size[i] as f64 / 2.0));
            [centre[0] + x, centre[1] - y]
        };
        let hint = |a: &Exponent| format!("({},{})", a[0], a[1]);
        let mut used = polygons.concat();
        used.sort_unstable();
        used.dedup();
        for (index, polygon) in polygons.iter().enumerate().filter(|x| !x.1.is_empty()) {
            let fill = COLOURS[index % COLOURS.len()];
            let style = format!(r#"class="dual" fill="{fill}" stroke="{INK}" stroke-width="1.3""#);
            self.polygon(&Vec::from_iter(polygon.iter().map(pixel)), &style);
        }
        if unit >= 8.0 {
            let lattice = (0..=size[0]).flat_map(|x| (0..=size[1]).map(move |y| [x, y]));
            for a in lattice.filter(|a| used.binary_search(a).is_err()) {
                self.dot(
                    pixel(&a),
                    (unit / 12.0).clamp(1.0, 2.0).round(),
                    &format!(r#"fill="{FAINT}""#),
                    &hint(&a),
                );
            }
        }
        let (radius, style) = ((unit / 5.0).clamp(2.0, 3.5), format!(r#"fill="{INK}""#));
        for a in &used {
            self.dot(pixel(a), radius.round(), &style, &hint(a));
        }
        let below = [centre[0], pixel(&[0, 0])[1] + 24.0];
        self.note(below, "middle", "dual subdivision");
    }
}

pub fn draw(scene: &Scene, control: &Control) -> Result<String> {
    let sides = [0, 1].map(|i| scene.frame.side(i)).map(|[a, b]| b - a);
    let scale = (PANEL[0] / sides[0]).min(PANEL[1] / sides[1]);
    let digits = scene.frame.marks(1).map(|x| x.to_string().len()).max();
    let left = match scene.is_plain {
        true => MARGIN.max(16.0 + 8.0 * digits.unwrap_or(0) as f64),
        false => MARGIN / 2.0,
    };
    let top = left.min(MARGIN - 12.0) + if scene.title.is_empty() { 0.0 } else { 26.0 };
    let (right, bottom) = (left + scale * sides[0], top + scale * sides[1]);
    let mut page = Page {
        scene,
        body: String::new(),
        scale,
        corners: [[left, bottom], [right, top]],
    };
    if !scene.title.is_empty() {
        let style = format!(r#"fill="{INK}" font-size="16" font-weight="bold""#);
        page.text([left, 24.0], "start", &style, scene.title);
    }
    let (mut width, mut height) = (right + MARGIN, bottom.max(top + 120.0));
    if scene.is_plain {
        page.grid();
        height += 18.0;
    } else {
        page.compass([right + 70.0, height - 60.0]);
        width = right + 140.0;
    }
    let polygons = subdivision(scene, control)?;
    let has_labels = page.cells(polygons.is_some(), control)?;
    if let Some(polygons) = polygons {
        let centre = [
            width + 10.0 + DUAL / 2.0,
            top + (bottom - top).max(DUAL) / 2.0,
        ];
        page.dual(&polygons, centre);
        (width, height) = (width + DUAL + MARGIN, height.max(top + DUAL + 24.0));
    }
    let mut notes = scene.legend();
    if scene.variety.cells().is_empty() {
        notes.push("The variety is empty.".into());
    }
    notes.extend(has_labels.then(|| "The multiplicity is 1 where there is no label.".into()));
    for note in &notes {
        height += 18.0;
        page.note([left, height], "start", note);
    }
    // A letter is at most about this wide.
    let ends = notes.iter().map(|x| 7.0 * x.len() as f64);
    let ends = ends.chain([10.5 * scene.title.chars().count() as f64]);
    let (width, height) = (ends.map(|x| left + x).fold(width, f64::max), height + 18.0);
    Ok(format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0}" height="{height:.0}" viewBox="0 0 {width:.0} {height:.0}" font-family="sans-serif" font-size="12" stroke-linecap="round" stroke-linejoin="round">
<rect width="100%" height="100%" fill="white"/>
{}</svg>
"#,
        page.body
    ))
}
