//! Faces, as ascending lists of the rays in them.

/// The facets of a face that pass a test, which every larger face must pass too. `others` has the
/// facets of a cone that it is a face of, or at least those that meet it.
pub fn facets_of<'a>(
    face: &[u32],
    others: impl IntoIterator<Item = &'a Vec<u32>>,
    wanted: impl Fn(&[u32]) -> bool,
) -> Vec<Vec<u32>> {
    let common = |other: &Vec<u32>| -> Vec<u32> {
        let rays = face.iter().copied();
        rays.filter(|x| other.binary_search(x).is_ok()).collect()
    };
    let parts = others.into_iter().map(common);
    let mut parts: Vec<_> = parts
        .filter(|x| x.len() < face.len() && wanted(x))
        .collect();
    parts.sort_unstable_by(|a, b| b.len().cmp(&a.len()).then_with(|| a.cmp(b)));
    let mut facets: Vec<Vec<u32>> = Vec::new();
    for part in parts {
        let covers = |facet: &Vec<u32>| part.iter().all(|x| facet.binary_search(x).is_ok());
        if !facets.iter().any(covers) {
            facets.push(part);
        }
    }
    facets
}

/// The edges, as differences, that lead anticlockwise round the convex hull from the first point to
/// the last. The points are distinct and in lexicographic order, or in its reverse.
pub fn lower_hull(points: impl IntoIterator<Item = [i64; 2]>) -> Vec<[i64; 2]> {
    let edge = |a: [i64; 2], b: [i64; 2]| [b[0] - a[0], b[1] - a[1]];
    let mut hull: Vec<[i64; 2]> = Vec::new();
    for point in points {
        while let [.., a, b] = hull[..] {
            let [u, v] = [edge(a, b), edge(b, point)].map(|x| x.map(i128::from));
            if u[0] * v[1] > u[1] * v[0] {
                break;
            }
            hull.pop();
        }
        hull.push(point);
    }
    hull.windows(2).map(|x| edge(x[0], x[1])).collect()
}
