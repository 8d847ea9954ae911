//! What the manual's sessions leave out: the shape of the JSON, files as arguments, and refusals.

use serde_json::json;

use crate::support::program::{answer, json, refusal};

#[test]
fn matrices_are_lists_of_rows_with_an_entry_for_each_generator() {
    let problem = "ring ZZ[[t]][x]\nideal 0, 2-t, 4*x\nelement 1";
    let matrix = json!([["0", "1", "0"], ["0", "-2*x-t*x", "1"]]);
    let expected = json!({"basis": ["2-t", "t^2*x"], "units": ["1", "1"], "matrix": matrix});
    assert_eq!(json("lift", problem), expected);
    assert_eq!(
        json("certify", problem)["generator_matrix"][0],
        json!(["0", "0"])
    );
    assert_eq!(json("syz", problem)["syzygies"][0], "[1,0,0]");
    let expected = json!({"member": false, "unit": null, "factors": null});
    assert_eq!(json("represent", problem), expected);
}

#[test]
fn the_zero_module_has_empty_answers() {
    let problem = "ring QQ[[t]][x]\nmodule [0,0]\nelement [x,t]";
    assert_eq!(
        json("lift", problem),
        json!({"basis": [], "units": [], "matrix": []})
    );
    assert_eq!(json("certify", problem)["generator_matrix"], json!([[]]));
    assert_eq!(
        json("divide", problem),
        json!({"unit": "1", "quotients": ["0"], "remainder": "[x,t]"})
    );
    assert_eq!(json("dimension", problem), json!({"dimension": null}));
}

#[test]
fn a_result_reads_back_as_a_problem() {
    let problem = "ring ZZ[[t]][x]\nmodule [2*x,0], [0,3*t]\nelement [1,1]";
    let ideal = answer("quotient --with [1,1]", problem);
    assert_eq!(answer("lead", ideal), "6*t*x\n");
    let paper = std::fs::read(crate::support::project("examples/paper.txt")).unwrap();
    let basis = answer("std", paper);
    assert_eq!(
        answer("equal --with-file examples/paper.txt", basis),
        "yes\n"
    );
}

#[test]
fn a_basis_up_to_a_degree_says_so() {
    let problem = "ring QQ[x,y]\norder dp\nideal x^2, x*y+y^2";
    let note = "\n  cut(max_degree=2),\n";
    assert!(answer("std --max-degree 2", problem).contains(note));
    assert_eq!(json("std --max-degree 2", problem)["max_degree"], 2);
    assert_eq!(json("std", problem).get("max_degree"), None);
}

#[test]
fn a_refusal_names_its_cause() {
    let problem = "ring ZZ[[t]][x]\nideal 4-t, x+1\nelement x";
    for (command, words) in [
        ("divide --determinate", "--precision"),
        (
            "divide --determinate --precision 3",
            "divisor 2 is not x-homogeneous",
        ),
        ("divide --padic", "not of the p-adic form"),
        ("divide --padic --ground", "cannot be used with"),
        ("std --max-degree 2", "generator 2 is not x-homogeneous"),
        ("intersect --with y", "--with: line 1, column 1"),
        ("intersect --with x^99999999999", "--with: line 1"),
        ("std --reorder zz", "--reorder: "),
        ("equal --with-file examples/paper.txt", "different rings"),
        ("equal --with-file missing.txt", "cannot read missing.txt"),
        ("eliminate --variables y", "`y` is not a variable"),
        ("dimension", "needs a field"),
        ("dimension --milnor", "needs a field"),
    ] {
        let message = refusal(command, problem);
        assert!(message.contains(words), "{command}: {message}");
    }
}

#[test]
fn a_basis_that_has_lost_a_unit_serves_no_other_ordering() {
    let message = refusal("std --reorder dp", "ring QQ[x]\norder ds\nideal x+x^2");
    assert!(message.contains("not x-homogeneous"), "{message}");
}

#[test]
fn an_unknown_tail_leaves_no_remainder_to_a_possible_member() {
    let problem = "ring QQ[[t]][x,y]\norder a(-1,2,0),dp\nideal t*x+y\nelement";
    for (element, remainder) in [("t^4*x+t^3*y", "0"), ("t^2*y", "t^2*y")] {
        let answer = json("reduce", format!("{problem} {element}+O(t^4)"));
        assert_eq!(answer["remainder"], remainder);
    }
    let zero = json("member", "ring QQ[[t]][x]\nideal x+O(t^3)\nelement 0");
    assert_eq!(zero["member"], true);
}
