//! Scripts with which Singular and Macaulay2 compute the leading module of a problem file.
//!
//! It reads rings and orderings by itself, so that a fault in Ecart's reader shows as a
//! disagreement, and it uses only `std`, so that the benchmark can include it. It takes files in
//! the plain form of the corpus.

/// A way to get a leading module from another system.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// Singular's `std` in the ring as given.
    Singular,
    /// Singular's `std` on the homogenised generators.
    SingularHomogenised,
    /// Macaulay2's `gb` on the homogenised generators, or under `dp` on the given ones.
    Macaulay2,
}

/// What a script has printed.
#[derive(Debug)]
pub struct Answer {
    /// The processor time of the basis alone. Singular's clock has steps of up to 10 ms.
    pub seconds: f64,
    /// Terms that generate the leading module. They need not be minimal, and may be zero.
    pub leading: Vec<String>,
}

impl Answer {
    /// `None` if the script did not finish or the system reported an error.
    pub fn read(output: &str) -> Option<Answer> {
        let values = |key| {
            output
                .lines()
                .filter_map(move |line| line.strip_prefix(key))
        };
        let failed = output
            .lines()
            .any(|line| line.trim_start().starts_with('?'));
        values("finished").next().filter(|_| !failed)?;
        Some(Answer {
            seconds: values("milliseconds ").next()?.parse::<f64>().ok()? / 1000.0,
            leading: values("term ").map(str::to_owned).collect(),
        })
    }
}

/// A problem file, taken apart.
pub struct PeerProblem {
    pub ground: String,
    pub names: Vec<String>,
    order: String,
    is_module: bool,
    generators: String,
}

/// One step in the comparison of two monomials.
#[derive(Clone)]
pub enum Row {
    /// A weight for each variable, and perhaps for each component.
    Weights(Vec<i64>),
    /// `C` or `c`.
    Components(char),
}

impl PeerProblem {
    pub fn read(file: &str) -> PeerProblem {
        let mut sections: Vec<(&str, String)> = Vec::new();
        for line in file.lines().filter(|line| !line.starts_with('#')) {
            let (keyword, value) = line.split_once(' ').unwrap_or((line, ""));
            if !keyword.is_empty() {
                sections.push((keyword, String::new()));
            }
            if let Some(section) = sections.last_mut() {
                section.1 += value.trim();
            }
        }
        let value = |keyword| Some(sections.iter().find(|s| s.0 == keyword)?.1.clone());
        let ring = value("ring").expect("a ring");
        let (ground, names) = ring.split_once('[').expect("variables");
        let names = names.split(['[', ']', ',']).filter(|name| !name.is_empty());
        PeerProblem {
            ground: ground.to_owned(),
            names: names.map(str::to_owned).collect(),
            order: value("order").expect("an ordering"),
            is_module: value("module").is_some(),
            generators: value("module").or(value("ideal")).expect("generators"),
        }
    }

    /// A script whose output [`Answer::read`] takes, or `None` if the route cannot express the
    /// problem. A Singular script does not quit, so that several can run in one process.
    pub fn script(&self, route: Route) -> Option<String> {
        match route {
            Route::Singular => Some(singular_std(&self.singular_input(), "")),
            Route::SingularHomogenised => {
                let input = self.declarations(",@h", &self.homogenised_order());
                Some(singular_std(&(input + "@I=homog(@I,@h);\n"), "@h"))
            }
            Route::Macaulay2 => self.macaulay2(),
        }
    }

    /// Singular commands that make the ring `@R` and the generators `@I`.
    pub fn singular_input(&self) -> String {
        self.declarations("", &self.order)
    }

    fn declarations(&self, more_names: &str, order: &str) -> String {
        let ground = match (self.ground.as_str(), self.ground.strip_prefix("ZZ/")) {
            ("ZZ", _) => "integer".to_owned(),
            ("QQ", _) => "0".to_owned(),
            (field, _) if field.starts_with("(QQ(") => format!("(0,{}", &field[4..field.len() - 1]),
            (_, Some(modulus)) => format!("(integer,{})", modulus.replace('^', ",")),
            (field, _) => field.trim_matches(['G', 'F', '(', ')']).to_owned(),
        };
        let kind = if self.is_module { "module" } else { "ideal" };
        let (names, generators) = (self.names.join(","), &self.generators);
        format!(
            "ring @R={ground},({names}{more_names}),({order});short=0;\n{kind} @I={generators};\n"
        )
    }

    /// The total degree, and then the given ordering.
    fn homogenised_order(&self) -> String {
        let size = self.names.len();
        let mut blocks = vec![format!("a({})", list(&vec![1; size + 1]))];
        for (place, row) in self.rows().into_iter().enumerate() {
            match row {
                Row::Weights(mut weights) => {
                    let name = if weights.len() > size { "am" } else { "a" };
                    weights.insert(size, 0);
                    blocks.push(format!("{name}({})", list(&weights)));
                }
                // Within one degree it makes no difference that components come before it.
                Row::Components(name) if place == 0 => blocks.insert(0, name.into()),
                Row::Components(name) => blocks.push(name.into()),
            }
        }
        let last_weights = blocks.iter().rposition(|block| block.starts_with('a'));
        blocks.insert(last_weights.map_or(0, |place| place + 1), "dp".to_owned());
        blocks.join(",")
    }

    /// The ground ring as the file has it.
    pub fn ground(&self) -> &str {
        &self.ground
    }

    /// Macaulay2 commands that make the ring as given, the generators `input'` and `isModule'`.
    pub fn macaulay2_input(&self) -> String {
        let ground = match self.ground.split_once(['/', '(']) {
            Some(("GF", prime)) => format!("ZZ/({prime}"),
            Some((_, modulus)) => format!("ZZ[]/({modulus})"),
            None => self.ground.clone(),
        };
        let (names, is_module) = (self.names.join(",symbol "), self.is_module);
        let order = self.macaulay2_blocks().expect("no `am`").join(",");
        let rows = self.macaulay2_rows();
        format!(
            "ring'=({ground})[symbol {names},MonomialOrder=>{{{order}}},Global=>false];\n\
             input'=transpose matrix(ring',{{{rows}}});isModule'={is_module};\n"
        )
    }

    fn macaulay2_blocks(&self) -> Option<Vec<String>> {
        let block = |row| match row {
            Row::Weights(weights) if weights.len() > self.names.len() => None,
            Row::Weights(weights) => Some(format!("Weights=>{{{}}}", list(&weights))),
            Row::Components('C') => Some("Position=>Up".to_owned()),
            Row::Components(_) => Some("Position=>Down".to_owned()),
        };
        self.rows().into_iter().map(block).collect()
    }

    fn macaulay2_rows(&self) -> String {
        match self.is_module {
            true => self.generators.replace('[', "{").replace(']', "}"),
            false => format!("{{{}}}", self.generators.replace(',', "},{")),
        }
    }

    fn macaulay2(&self) -> Option<String> {
        let (ground, modulus) = match self.ground.split_once(['/', '(']) {
            Some(("GF", prime)) => (format!("ZZ/({prime}"), "0"),
            Some((_, modulus)) => ("ZZ".to_owned(), modulus),
            None => (self.ground.clone(), "0"),
        };
        let mut blocks = vec![format!(
            "Weights=>{{{}}}",
            list(&vec![1; self.names.len() + 1])
        )];
        blocks.extend(self.macaulay2_blocks()?);
        let names = self.names.iter().map(|name| format!("symbol {name},"));
        let names: String = names.collect();
        let order = format!(",MonomialOrder=>{{{}}}", blocks.join(","));
        let (order, homogenise) = match self.order.as_str() {
            "dp" => ("", ""),
            _ => (order.as_str(), "input'=homogenize(input',h');"),
        };
        let rows = self.macaulay2_rows();
        let suffix = if self.is_module {
            r#""*gen("|(i'+1)|")""#
        } else {
            r#""""#
        };
        Some(format!(
            r#"ring'={ground}[{names}symbol h'{order}];
rows'=entries transpose matrix(ring',{{{rows}}});
input'=map(ring'^(#rows'),,rows');
{homogenise}
if {modulus}!=0 then input'=input'|({modulus})*id_(target input');
start'=cpuTime();basis'=gb input';
print("milliseconds "|toString round(1000*(cpuTime()-start')));
for v' in entries transpose leadTerm basis' do for i' to #v'-1 do
  if v'#i'!=0 then print("term "|toString sub(v'#i',h'=>1)|{suffix});
print "finished";
"#
        ))
    }

    /// The ordering, as Singular's manual defines its blocks.
    pub fn rows(&self) -> Vec<Row> {
        let (mut rows, mut first, variables) = (Vec::new(), 0, self.names.len());
        let mut rest = self.order.as_str();
        while !rest.is_empty() {
            let (name, after) = rest.split_at(rest.find(['(', ',']).unwrap_or(rest.len()));
            let inside = after.strip_prefix('(').and_then(|x| x.split_once(')'));
            let (arguments, after) = inside.unwrap_or(("", after));
            rest = after.trim_start_matches(',');
            let arguments = arguments.split_terminator(',').map(|x| x.parse().expect(x));
            let arguments: Vec<i64> = arguments.collect();
            if let "C" | "c" = name {
                rows.extend(name.chars().map(Row::Components));
                continue;
            }
            let (size, block) = block_rows(name, arguments, variables - first);
            for row in block {
                let mut weights = [vec![0; first], row].concat();
                weights.resize(weights.len().max(variables), 0);
                rows.push(Row::Weights(weights));
            }
            first += size;
        }
        rows
    }
}

/// The number of variables that a block uses up, and its weight rows.
fn block_rows(name: &str, arguments: Vec<i64>, left: usize) -> (usize, Vec<Vec<i64>>) {
    let weights = match name {
        "a" | "am" => return (0, vec![arguments]),
        "M" => {
            let size = arguments.len().isqrt();
            return (size, arguments.chunks(size).map(<[i64]>::to_vec).collect());
        }
        "wp" | "Wp" | "ws" | "Ws" => arguments,
        _ => vec![1; arguments.first().map_or(left, |&size| size as usize)],
    };
    let size = weights.len();
    let sign = if name.ends_with('s') { -1 } else { 1 };
    let unit = |place: usize, weight: i64| [vec![0; place], vec![weight]].concat();
    let mut rows = vec![weights.iter().map(|weight| sign * weight).collect()];
    match name {
        "lp" | "ls" => rows = (0..size).map(|i| unit(i, sign)).collect(),
        "dp" | "ds" | "wp" | "ws" => rows.extend((1..size).rev().map(|i| unit(i, -1))),
        "Dp" | "Ds" | "Wp" | "Ws" => rows.extend((0..size - 1).map(|i| unit(i, 1))),
        _ => panic!("unknown block {name}"),
    }
    (size, rows)
}

fn singular_std(input: &str, homogeniser: &str) -> String {
    let term = match homogeniser {
        "" => "lead(@G[@i])".to_owned(),
        h => format!("subst(lead(@G[@i]),{h},1)"),
    };
    format!(
        r#"system("--ticks-per-sec",1000);
{input}int @i=timer;def @G=std(@I);
print("milliseconds "+string(timer-@i));
for(@i=1;@i<=ncols(@G);@i++){{print("term "+string({term}));}}
print("finished");kill @R,@i;
"#
    )
}

fn list(numbers: &[i64]) -> String {
    let numbers: Vec<String> = numbers.iter().map(i64::to_string).collect();
    numbers.join(",")
}
