//! A language as the problem sheet writes it, in place of a reference.

use crate::doubts::standing;
use crate::support::*;
use serde_json::Value;

fn desk(language: &str, answer: &str) -> Desk {
    let assignment =
        format!("[[problem]]\nid = 'p'\npoints = 10\nmax-length = 30\nlanguage = '{language}'");
    Desk::with(&[("a.toml", &assignment), ("s", answer)])
}

#[track_caller]
fn asked(language: &str, answer: &str) -> Value {
    desk(language, answer).json("grade a.toml s", 0)["submissions"][0]["problems"][0].clone()
}

#[test]
fn each_spelling_of_a_set_is_the_same_language() {
    for language in [
        "{ 0^n 1^n | n >= 0 }",
        "{0ⁿ1ⁿ : n ≥ 0}",
        "{0^n1^n}",
        "{ 0^i 1^j | i, j >= 0 and i = j }",
        "{ uv | u in {0}*, v ∈ {1}*, |u| = |v| }",
    ] {
        assert_eq!(
            standing(&asked(language, MATCHED)),
            (10.0, false),
            "{language}"
        );
        let problem = asked(language, NEEDLE);
        assert_eq!(witness(&problem["checks"][0]["comparison"]), "101101110110");
    }
}

#[test]
fn a_regular_set_is_compared_exactly() {
    for language in [
        "{ w in {0,1}* | #1(w) is odd }",
        "{ u 1 0* | u in {0,1}*, n_1(u) mod 2 = 0 }",
    ] {
        assert_eq!(asked(language, ODD)["verdict"], "equivalent");
    }
    let problem = asked("{ 0^n 1^m | n <= 100, m = 0 }", &regex("0*"));
    assert_eq!(witness(&problem["checks"][0]["comparison"]).len(), 101);
}

#[test]
fn each_copy_of_a_group_has_stars_and_symbols_of_its_own() {
    for (language, expression) in [
        ("{ (0*1)^2 0* }", "0*10*10*"),
        ("{ (a^+ b)^2 }", "aa*baa*b"),
        ("{ ((a*b)^2 c)^2 }", "a*ba*bca*ba*bc"),
        ("{ ({0,1})^3 }", "(0|1)(0|1)(0|1)"),
        ("{ w 1 {0,1}^2 | w in {0,1}* }", "(0|1)*1(0|1)(0|1)"),
        ("{ a^n | (n = 1) or n = 2 (mod 3) }", "a|aa(aaa)*"),
    ] {
        assert_eq!(
            asked(language, expression)["verdict"],
            "equivalent",
            "{language}"
        );
    }
    let problem = asked("{ (a^n b)^2 }", "a*ba*b");
    assert_eq!(witness(&problem["checks"][0]["comparison"]), "abb");
}

#[test]
fn what_cannot_be_read_in_one_way_is_an_error_at_its_place() {
    let faults = [
        ("{ a^n b^n | n >= }", "}", "expected a number or a variable"),
        ("{ a^2n | n >= 0 }", "|", "both a symbol and a variable"),
        ("{ a^n+1 }", "+", "in brackets"),
        ("{ 0^21 }", "^", "digits are symbols"),
        ("{ a^n | n = 2k }", "|", "must have `k`"),
        ("{ a^(n*n) }", "*", "not linear"),
        ("{ w w^R }", "^", "only a word variable"),
        ("{ a^i b^j | i = j mod 2 }", "=", "congruence"),
        ("{ a^i b^j | i + j mod 2 = 0 }", "i +", "in brackets"),
        ("{ a^i b^j c^k | i != j != k }", "!= k", "chain of !="),
        ("{ a^n | n is prime }", "prime", "`even` or `odd`"),
        ("{ (a^n b)^m }", "(", "only a number"),
        ("{ a^n b^2m }", "m", "not understood"),
        ("{ (0+1)*00 }", "+", "not understood"),
        ("{ wwR | w in {a,b}* }", "R", "not understood"),
        ("{ a^n! }", "!", "not understood"),
        ("{ a^n b^m | 1 <= n, m <= 2 }", "<=", "its own chain"),
        (
            "{ a^i b^j | i, j >= 1 and i = j or i = 2j }",
            "i, j",
            "put brackets",
        ),
        ("{ a^i b^j | i = j = 0 mod 2 }", "= j", "its own modulus"),
        ("{ a^i b^j | i ≡ 0, j ≡ 1 (mod 2) }", "≡", "its own modulus"),
        ("{ a^i b^j | i ≡ j ≡ 0 (mod 2) }", "≡", "its own modulus"),
        ("{ a^n | n = 1 or n = 2 (mod 3) }", "=", "its own modulus"),
        ("{ a^n | n mod 3 = -1 }", "=", "from 0 to 2"),
        (
            "{ a^i b^j | i = j or i = 2j and i, j >= 1 }",
            "i =",
            "put brackets",
        ),
        ("{ {a,b}^n }", "{a", "only a number"),
        ("{ (a*b)^27 }", "{", "26 variables and stars"),
        (
            "{ x#y | x, y in {0,1}* and |x| < |y| or |x| > |y| }",
            "x, y",
            "put brackets",
        ),
        ("{ a^n x | x in {b, ε} }", "ε", "is no symbol"),
        ("{ a^n | n in N }", "N", "expected `{`"),
    ];
    for (language, place, cause) in faults {
        let error = &desk(language, ODD).json("audit a.toml", 2)["diagnostics"][0];
        has(&error["message"], cause);
        let column = "language = '".len() + language.find(place).unwrap() + 1;
        assert_eq!(
            [&error["line"], &error["column"]],
            [5, column],
            "{language}"
        );
    }
}

#[test]
fn audit_shows_members_that_are_long() {
    let (status, text) = desk("{ a^n b^n c^n | n > 4 }", "").text("audit a.toml");
    assert_eq!(status, 0, "{text}");
    has(text, "aaaaabbbbbccccc ");
}

#[test]
fn a_model_solution_is_checked_against_the_set_and_a_record_verifies() {
    let desk = desk("{0^n1^n}", MATCHED);
    desk.json("check {0^n1^n} s --max-length 20", 0);
    assert_eq!(witness(&desk.json("check {0^n1^n|n>0} s", 1)), "");
    desk.write("class/ada/p.lisp", MATCHED);
    desk.write("class/bob/p.lisp", ODD);
    desk.json("grade a.toml --class class --record record.json", 0);
    desk.json("verify record.json", 0);
}

#[test]
fn unusual_symbols_and_customary_conditions_are_read() {
    for (language, member) in [
        ("{ x^n y^n x }", "x "),
        ("{ 1^n + 1^m = 1^(n+m) }", "+= "),
        (r"{ a^n \! }", "! "),
        ("{ a^i b^j c^k | i, j, k >= 0 and i = j or i = k }", "ε "),
        ("{ ww^r | w in {x,y}+ }", "xx "),
    ] {
        let (status, text) = desk(language, "").text("audit a.toml");
        assert_eq!(status, 0, "{text}");
        let mut accepted = text.lines().filter(|line| line.ends_with("accept"));
        assert!(
            accepted.any(|line| line.trim_start().starts_with(member)),
            "{text}"
        );
    }
}
