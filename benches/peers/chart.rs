//! Times on a logarithmic axis, one line for each problem.

const LABELS: f64 = 240.0;
const DECADE: f64 = 100.0;
const LINE: usize = 19;
const SERIES: [(&str, &str); 3] = [
    ("best peer", "#d55e00"),
    ("Ecart, one thread", "#0072b2"),
    ("Ecart, all threads", "#56b4e9"),
];

fn place(seconds: f64) -> f64 {
    LABELS + DECADE * (seconds.log10() + 4.0).clamp(0.0, 5.2)
}

/// An SVG picture of each problem's seconds, in the order of [`SERIES`].
pub fn draw(rows: &[(String, [f64; 3])]) -> String {
    let bottom = 40 + LINE * rows.len();
    let mut parts = vec![format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="790" height="{}" font-family="sans-serif" font-size="12">"#,
        bottom + 26
    )];
    parts.push(r#"<rect width="100%" height="100%" fill="white"/>"#.into());
    let dot = |x: f64, y: usize, series: usize| {
        let (radius, colour) = ([5, 5, 3][series], SERIES[series].1);
        format!(r#"<circle cx="{x:.0}" cy="{y}" r="{radius}" fill="{colour}"/>"#)
    };
    let text = |x: f64, y: usize, anchor: &str, words: &str| {
        format!(
            r#"<text x="{x:.0}" y="{}" text-anchor="{anchor}">{words}</text>"#,
            y + 4
        )
    };
    for (series, (name, _)) in SERIES.iter().enumerate() {
        let x = LABELS + 160.0 * series as f64;
        parts.extend([dot(x, 16, series), text(x + 10.0, 16, "start", name)]);
    }
    for (power, name) in (-4..).zip(["0.1 ms", "1 ms", "10 ms", "0.1 s", "1 s", "10 s"]) {
        let x = place(10f64.powi(power));
        parts.push(format!(
            r##"<path d="M{x:.0} 32V{bottom}" stroke="#ddd"/>"##
        ));
        parts.push(text(x, bottom + 12, "middle", name));
    }
    for (y, (name, seconds)) in (46..).step_by(LINE).zip(rows) {
        let xs = seconds.map(place);
        parts.push(text(LABELS - 12.0, y, "end", name));
        parts.push(format!(
            r##"<path d="M{:.0} {y}H{:.0}" stroke="#999"/>"##,
            xs[1], xs[0]
        ));
        parts.extend((0..3).map(|series| dot(xs[series], y, series)));
    }
    parts.join("\n") + "\n</svg>\n"
}
