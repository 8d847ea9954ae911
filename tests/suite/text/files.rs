//! A file as people save it gives the same result as a clean one.

use crate::support::program::{answer, refusal};

const CLEAN: &str = "\
# Gröbner
ring ZZ[[t]][x,y]
order a(-1,3,3),lp
ideal
  2-t,
  4*x^2+3*x*y
element t*x^2
";

fn assert_same(variants: impl IntoIterator<Item = impl AsRef<[u8]>>) {
    let expected = answer("std", CLEAN);
    assert!(expected.contains("t^2*x^2") && expected.ends_with("element t*x^2\n"));
    for variant in variants {
        let shown = String::from_utf8_lossy(variant.as_ref());
        assert_eq!(answer("std", &variant), expected, "{shown}");
    }
}

#[test]
fn the_encoding_makes_no_difference() {
    let typeset = CLEAN.replace("2-t", "2−t").replace('\n', "\r\n");
    let marked = format!("\u{feff}{typeset}");
    assert_same([
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.clone().into_bytes(),
        typeset.clone().into_bytes(),
    ]);
    let unmarked = typeset.encode_utf16().flat_map(u16::to_le_bytes);
    let wide = marked.chars().map(u32::from).flat_map(u32::to_le_bytes);
    for bytes in [unmarked.collect::<Vec<u8>>(), wide.collect()] {
        assert!(refusal("std", bytes).contains("not text in UTF-8"));
    }
    let latin_1: Vec<u8> = CLEAN.chars().map(|c| c as u8).collect();
    let shift_jis = [b"# \x8a\xee\x92\xea \x95\x5c\n", &latin_1[..], b"#\xe2"].concat();
    assert_same([latin_1, shift_jis]);
}

#[test]
fn the_layout_makes_no_difference() {
    let changes = [
        ("\n", "\r\n"),
        ("\n", "\r"),
        ("\n", "\r\r\n"),
        ("\n", "  \n\n\t\n"),
        ("\n", " # a comment, with ring and ideal\n"),
        ("\n", "\n    "),
        ("\n  ", " "),
        (" ", "\t"),
        (" ", "\u{a0}"),
        (",", " , "),
        ("*", " * "),
        ("ring", "RING"),
        ("ring", "Ring:"),
        ("ring", "ring R ="),
        ("order", "Ordering ="),
        ("ideal", "Ideal"),
        ("ideal", "ideal i ="),
        ("element", "eLeMeNt f ="),
        ("y]\n", "y];\n"),
        ("lp\n", "lp;\n"),
        ("t,\n", "t;\n"),
        ("y\n", "y;\n"),
        ("y\n", "y,\n"),
        ("x^2\n", "x^2;\n"),
        ("x^2\n", "x^2"),
        ("x^2\n", "x^2\r\n\u{1a}"),
        ("x^2+3", "x^2\n+3"),
        ("x^2+3", "x^2+\n3"),
        ("a(-1,3,3),lp", "(a(−1,3,3),lp)"),
    ];
    assert_same(changes.map(|(old, new)| {
        assert!(CLEAN.contains(old), "{old}");
        CLEAN.replace(old, new)
    }));
}

#[test]
fn lists_are_read_as_other_systems_print_them() {
    let lists = [
        "ideal\n_[1]=2-t\n_[2]=4x2+3xy",
        "ideal\ni[1]=2-t\ni[2]=4x2+3xy",
        "ideal I=2-t,4x2+3xy;",
        "ideal (- t + 2, 4*x^2+3*x*y)",
        "ideal I = ideal(2-t, 4*x**2+3*x*y);",
        "ideal {2-t, 4x^2+3xy}",
        "ideal ⟨2−t, 4x²+3xy⟩",
        "ideal f1 = 2-t, f2 = (4x+3y)x",
        "ideal (2-t), (4x+3y)*(x)",
    ];
    let file = |list| format!("element t*x^2\n{list}\norder a(-1,3,3),lp\nring ZZ[[t]][x,y]");
    assert_same(lists.map(file));
}

#[test]
fn an_error_shows_its_line_its_column_and_the_text() {
    #[rustfmt::skip]
    let cases = [
        ("", "line 1, column 1: the file is empty"),
        ("My problem\nring ZZ[x]", "line 1, column 1: expected a keyword such as `ring`, found `My problem`"),
        ("# a\nideal x", "no `ring` line"),
        ("ring ZZ[x]", "no `ideal` or `module` line"),
        ("ring ZZ[x]\nidael x", "line 2, column 1: expected the end of the ring"),
        ("ring ZZ[x]\nideal x\nmodule [x]", "line 3, column 1: an earlier line has given this already, at `module [x]`"),
        ("ring ZZ[x]\nideal x\nelemnt x", "line 3, column 1: expected an operator or `,`, found `elemnt x`"),
        ("ring ZZ[x,y]\nideal\n  x\n  y", "line 4, column 3: expected an operator or `,`, found `y`"),
        ("ring ZZ[x,y]\nideal\n  x # no comma\n  (y)", "line 4, column 3: expected an operator or `,`"),
        ("ring ZZ[x]\nideal x,,x", "line 2, column 9: expected a number, a variable or a bracket, found `,x`"),
        ("ring ZZ[x]\nideal x+\nelement x", "line 2, column 9: expected a number"),
        ("ring ZZ[x]\nideal I =", "line 2, column 10: expected a number"),
        ("ring ZZ[X,Y]\nideal X = Y", "line 2, column 9: write an equation `f = g` as `f-(g)`"),
        ("ring ZZ[x,y]\nideal xy = 1", "line 2, column 10: write an equation"),
        ("ring ZZ[x]\nideal x, [x,1]", "line 2, column 10: an `ideal` holds polynomials"),
        ("ring ZZ[x]\nmodule [x]\nelement x", "line 3, column 9: a `module` holds vectors"),
        ("ring ZZ[[t]][x]\norder dp\nideal x", "line 2, column 7: the ordering is not t-local: the series variable `t`"),
        ("ring GF(9)[x]\nideal x", "ZZ/9"),
        ("ring QQ[x]\nideal x\nprime 91", "line 3, column 7: `91` is not prime"),
        ("ring QQ[x]\nideal x\nweight 1,2", "line 3, column 8: the weight has length 2"),
        ("\u{feff}ring ZZ[α]\r\n\r\nideal\tα−α·β", "line 3, column 11: unknown variable `β`"),
        ("ring ZZ[x]\r\rideal x+\u{1b}[2J", "line 3, column 9: expected a number, a variable or a bracket, found `\\u{1b}[2J`"),
    ];
    for (file, expected) in cases {
        let message = refusal("std", file);
        assert!(message.contains(expected), "{file:?} gives {message}");
    }
    // A legacy byte outside a comment could be any character, such as a dash or a square.
    let message = refusal("std", b"ring ZZ[x]\nideal x\xb2");
    assert!(message.contains("line 2, column 8") && message.contains("not UTF-8"));
}
