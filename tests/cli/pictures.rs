use crate::support::*;

const NAME: &str = "<script>&\\x}%";

#[test]
fn names_stay_text_in_every_format() {
    let desk = Desk::with(&[("r", ODD), ("s", &HAS_ONE.replace("yes", NAME))]);
    ["svg", "dot", "tex", "png"]
        .iter()
        .for_each(|ending| drop(desk.json(&format!("draw s -o s.{ending}"), 0)));
    let svg = desk.read("s.svg");
    assert_eq!(
        roxmltree::Document::parse(&svg)
            .unwrap()
            .descendants()
            .filter(|node| node.is_text() && node.text() == Some(NAME))
            .count(),
        1
    );
    has(desk.read("s.dot"), r#"label="<script>&amp;\\x}%""#);
    has(desk.read("s.tex"), r"$<$script$>$\&\textbackslash{}x\}\%");
    assert!(
        std::fs::read(desk.path("s.png"))
            .unwrap()
            .starts_with(b"\x89PNG")
    );
    desk.json("check r s --format html -o page.html", 1);
    assert_eq!(desk.read("page.html").matches("<script").count(), 1);
}

/// The centre of each circle, and the edges that are highlighted.
fn drawn(machine: &str, flags: &str) -> (Vec<[f64; 2]>, Vec<String>) {
    let svg = Desk::with(&[("m", machine)]).json(&format!("draw m {flags}"), 0)["picture"]
        .as_str()
        .unwrap()
        .to_string();
    let document = roxmltree::Document::parse(&svg).unwrap();
    let centres = document
        .descendants()
        .filter(|node| node.has_tag_name("circle"))
        .map(|node| ["cx", "cy"].map(|name| node.attribute(name).unwrap().parse().unwrap()));
    let thick = document
        .descendants()
        .filter(|node| node.has_tag_name("path") && node.attribute("stroke-width") != Some("1.3"));
    (
        centres.collect(),
        thick
            .map(|node| {
                node.parent()
                    .unwrap()
                    .attribute("data-edge")
                    .unwrap()
                    .to_string()
            })
            .collect(),
    )
}

#[test]
fn a_picture_runs_left_to_right_and_marks_a_path() {
    let (circles, marked) = drawn(ODD, "--word 10");
    assert!(circles[0][0] < circles[1][0] && circles[1] == circles[2] && circles.len() == 3);
    assert_eq!(marked, ["0-1", "1-1"]);
}

#[test]
fn a_jflap_file_keeps_its_positions() {
    let machine = jff("fa", 2, &[], &[(0, 1, &["a"])])
        .replace("'s0'>", "'s0'><x>300</x><y>40</y>")
        .replace("'s1'>", "'s1'><x>100</x><y>200</y>");
    assert_eq!(
        drawn(&machine, "--format svg").0,
        [[300.0, 40.0], [100.0, 200.0]]
    );
}
