//! Grassmannians with their symmetry. The corpus has them in scaled variables, which hide it.

/// The ascending lists of `size` numbers from `first` to `last`, in lexicographic order.
fn subsets(size: u8, first: u8, last: u8) -> Vec<Vec<u8>> {
    if size == 0 {
        return vec![Vec::new()];
    }
    let from = |i: u8| {
        subsets(size - 1, i + 1, last)
            .into_iter()
            .map(move |x| [vec![i], x].concat())
    };
    (first..=last).flat_map(from).collect()
}

/// The coordinate with these indices, which alternates in them.
fn coordinate(mut indices: Vec<u8>) -> String {
    let larger = |i: usize| indices[..i].iter().filter(|&&x| x > indices[i]).count();
    let sign = ["", "-"][(0..indices.len()).map(larger).sum::<usize>() % 2];
    indices.sort_unstable();
    match indices.windows(2).any(|pair| pair[0] == pair[1]) {
        true => "0".into(),
        false => format!(
            "{sign}p{}",
            String::from_iter(indices.iter().map(u8::to_string))
        ),
    }
}

/// The problem file of G(d,n) under the trivial valuation, with a swap and a cycle of the indices.
pub fn problem(d: u8, n: u8) -> String {
    let images = |permute: &dyn Fn(u8) -> u8| {
        let image = |x: Vec<u8>| coordinate(x.into_iter().map(permute).collect());
        Vec::from_iter(subsets(d, 1, n).into_iter().map(image)).join(",")
    };
    let mut relations = Vec::new();
    for few in subsets(d - 1, 1, n) {
        for many in subsets(d + 1, 1, n) {
            let term = |k: usize| {
                let (mut few, mut many) = (few.clone(), many.clone());
                few.push(many.remove(k));
                let [a, b] = [few, many].map(coordinate);
                format!("{}({a})*({b})", ["+", "-"][k % 2])
            };
            relations.push(String::from_iter((0..many.len()).map(term)));
        }
    }
    format!(
        "ring QQ[{}]\nvaluation trivial\nsymmetry [{}], [{}]\nideal {}\n",
        images(&|i| i),
        images(&|i| if i <= 2 { 3 - i } else { i }),
        images(&|i| i % n + 1),
        relations.join(","),
    )
}
