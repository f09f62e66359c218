use crate::support::*;
use serde_json::{Value, json};

const ASSIGNMENT: &str = "title = \"it's {{$(x)}}\"
    [[problem]]\nid = 'a:1'\nreference = '../refs/odd'\npoints = 3
    [[problem]]\nid = 'b'\nreference = '../refs/odd'\npoints = 1\nvisibility = 'hidden'";

fn desk(student: &str) -> Desk {
    let wrong = HAS_ONE.replace("yes", "<b>");
    Desk::with(&[
        ("course/it's $(a).toml", ASSIGNMENT),
        ("course/a.toml", ASSIGNMENT),
        ("refs/odd", ODD),
        (&format!("{student}/a:1"), ODD),
        (&format!("{student}/b"), &wrong),
    ])
}

fn results(desk: &Desk, format: &str) -> Value {
    serde_json::from_str(
        &desk
            .text(&format!("grade course/a.toml s --format {format}"))
            .1,
    )
    .unwrap()
}

#[test]
fn each_platform_gets_its_format() {
    let desk = desk("s");
    let gradescope = results(&desk, "gradescope");
    assert_eq!(
        (
            &gradescope["score"],
            strings(&gradescope["tests"], "status"),
            &gradescope["tests"][1]["visibility"]
        ),
        (
            &json!(3),
            vec!["passed".into(), "failed".into()],
            &json!("hidden")
        )
    );
    has(&gradescope["tests"][1]["output"], "no -1-&gt; &lt;b&gt;");
    has(&gradescope["tests"][1]["output"], "data:image/png;base64,");
    let prairielearn = results(&desk, "prairielearn");
    assert_eq!(
        (&prairielearn["score"], &prairielearn["tests"][1]["output"]),
        (
            &json!(0.75),
            &json!("The feedback on this check is not shown.\n")
        )
    );
    assert!(
        desk.text("grade course/a.toml s --format autolab")
            .1
            .ends_with("\n{\"scores\":{\"a-1\":3,\"b\":0}}\n")
    );
}

#[test]
fn a_long_run_gives_short_feedback_and_a_normal_score() {
    let overflowing =
        "(s nil t nil L) (t 1 t 0 L) (t 0 s 1 R) (s 0 s 0 R) (s 1 s 1 R) (t nil rej x R)";
    let desk = Desk::with(&[("r", &tm(FLIP)), ("s", &tm(overflowing))]);
    let (_, trace) = desk.text("run s 0000000000000000 --trace");
    assert!(trace.contains("steps left out") && trace.len() < 50_000);
    assert_eq!(
        serde_json::from_str::<Value>(&desk.text("grade r s --format prairielearn").1).unwrap()["score"],
        0
    );
}

#[test]
fn a_slow_problem_leaves_the_others_their_time() {
    let slow = "[[problem]]\nid = 'slow'\nreference = 'slow'\npoints = 1\nstrategy = 'enumerate'\nmax-length = 60\n";
    let desk = Desk::with(&[
        (
            "a.toml",
            &format!("{slow}[[problem]]\nid = 'odd'\nreference = 's/odd'\npoints = 2"),
        ),
        ("slow", &tm(FLIP)),
        ("s/slow", &tm(FLIP)),
        ("s/odd", ODD),
    ]);
    let mut run = desk
        .command("grade a.toml s --format gradescope -o results.json --time-limit 6")
        .spawn()
        .unwrap();
    while !desk.path("results.json").exists() {
        std::thread::yield_now();
    }
    let read = || serde_json::from_str::<Value>(&desk.read("results.json")).unwrap();
    assert_eq!(read()["tests"][1]["max_score"], 2);
    assert!(run.wait().unwrap().success());
    assert_eq!(
        (&read()["score"], &read()["tests"][0]["tags"]),
        (&json!(2), &json!(["needs-review"]))
    );
}

#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
#[test]
fn the_scripts_of_a_package_grade() {
    for (platform, student, unpacked, script, score) in [
        (
            "gradescope",
            "submission",
            "source",
            "source/run_autograder",
            3.0,
        ),
        (
            "prairielearn",
            "student",
            "",
            "questions/it-s-x/tests/run_autograder",
            0.75,
        ),
    ] {
        let desk = desk(student);
        let made = desk
            .command(&format!("package --for {platform} -o p.zip"))
            .arg("course/it's $(a).toml")
            .output()
            .unwrap();
        // A system newer than the platform's cannot give it a binary.
        let too_new = String::from_utf8_lossy(&made.stderr).contains("needs glibc");
        assert!(made.status.success() || too_new, "{made:?}");
        if too_new {
            continue;
        }
        zip::ZipArchive::new(std::fs::File::open(desk.path("p.zip")).unwrap())
            .unwrap()
            .extract(desk.path(unpacked))
            .unwrap();
        std::fs::remove_dir_all(desk.path("refs")).unwrap();
        // PrairieLearn puts a question's tests at the top.
        let script = match script.strip_prefix("questions/it-s-x/") {
            Some(rest) => {
                std::fs::rename(desk.path("questions/it-s-x/tests"), desk.path("tests")).unwrap();
                rest
            }
            None => script,
        };
        assert!(
            std::process::Command::new("bash")
                .arg(desk.path(script))
                .env("AUTOGRADER_DIR", desk.path(""))
                .output()
                .unwrap()
                .status
                .success()
        );
        assert_eq!(
            serde_json::from_str::<Value>(&desk.read("results/results.json")).unwrap()["score"],
            score
        );
    }
}

#[test]
fn a_package_can_carry_the_source_but_not_a_foreign_binary() {
    let desk = desk("s");
    desk.json(
        "package course/a.toml --for gradescope --source -o p.zip",
        0,
    );
    let archive = zip::ZipArchive::new(std::fs::File::open(desk.path("p.zip")).unwrap()).unwrap();
    assert!(
        [
            "setup.sh",
            "run_autograder",
            "counterword-source/Cargo.lock",
            "counterword-source/src/main.rs"
        ]
        .iter()
        .all(|name| archive.index_for_name(name).is_some())
    );
    assert_eq!(
        codes(&desk.json(
            "package course/a.toml --for gradescope --binary refs/odd",
            2
        )),
        ["unsupported"]
    );
}

#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
#[test]
fn a_lab_for_autolab_grades_whatever_is_handed_in() {
    let desk = desk("s");
    let (status, text) = desk.text("package course/a.toml --for autolab");
    if text.contains("needs glibc") {
        return;
    }
    assert_eq!(status, 0, "{text}");
    let lab = std::fs::read(desk.path("autograder.tar")).unwrap();
    assert!(lab.starts_with(b"it-s-x/\0"));
    tar::Archive::new(&lab[..]).unpack(desk.path("")).unwrap();
    has(
        desk.read("it-s-x/it-s-x.yml"),
        "- name: \"a-1\"\n  description: \"\"\n  max_score: 3",
    );
    desk.write("it-s-x/handin.zip", tgz(&[("b.lisp", ODD)]));
    let mut make = std::process::Command::new("make");
    make.args(["-sf", "autograde-Makefile"])
        .current_dir(desk.path("it-s-x"));
    let output = String::from_utf8(make.output().unwrap().stdout).unwrap();
    assert!(
        output.ends_with("\n{\"scores\":{\"a-1\":0,\"b\":1}}\n"),
        "{output}"
    );
}

#[test]
fn two_problems_never_share_a_name_in_autolab() {
    let desk = desk("s");
    desk.write("course/a.toml", ASSIGNMENT.replace("'b'", "'a-1'"));
    has(
        desk.text("grade course/a.toml s --format autolab").1,
        "{\"a-1_1\":3,\"a-1\":0}",
    );
}
