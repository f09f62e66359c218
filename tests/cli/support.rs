use serde_json::Value;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_counterword");

pub const ODD: &str = "(gen-dfa :states (even odd) :alphabet (0 1) :start even :accept (odd)
 :transition-fun (((even 0) . even) ((even 1) . odd)
                  ((odd 0) . odd) ((odd 1) . even)))\n";
/// Wrong from 11 on.
pub const HAS_ONE: &str = "(gen-dfa :states (no yes) :alphabet (0 1) :start no :accept (yes)
 :transition-fun ((no 0 no) (no 1 yes) (yes 0 yes) (yes 1 yes)))\n";
pub const MATCHED: &str =
    "(gen-cfg :variables (S) :alphabet (0 1) :start S :rules ((S (0 S 1) (:e))))";
/// Also derives one word of length 12.
pub const NEEDLE: &str = "(gen-cfg :variables (T S) :alphabet (0 1) :start T :rules ((T (S) (1 0 1 1 0 1 1 1 0 1 1 0)) (S (0 S 1) (:e))))";
pub const FLIP: &str = "(s 0 s 1 R) (s 1 s 0 R) (s nil acc nil R)";
/// Counts in binary for ever, without ever repeating itself.
pub const COUNTER: &str =
    "(s 0 s 0 R) (s 1 s 1 R) (s nil t nil L) (t 1 t 0 L) (t 0 s 1 R) (t nil s 1 R)";

pub fn tm(moves: &str) -> String {
    format!(
        "(gen-tm :states (s t u acc rej) :alphabet (0 1) :tape-alphabet (0 1 x nil) :start s :accept acc :reject-state rej :transition-fun ({moves}))"
    )
}

pub fn regex(text: &str) -> String {
    format!("(gen-regex :alphabet (0 1) :regex \"{text}\")")
}

/// A JFLAP machine that starts in state 0. Each arrow is its source, its target and its fields in order.
pub fn jff(
    kind: &str,
    states: usize,
    finals: &[usize],
    arrows: &[(usize, usize, &[&str])],
) -> String {
    let tags = if kind == "pda" {
        ["read", "pop", "push"]
    } else {
        ["read", "write", "move"]
    };
    let state = |id| {
        format!(
            "<state id='{id}' name='s{id}'>{}{}</state>\n",
            if id == 0 { "<initial/>" } else { "" },
            if finals.contains(&id) { "<final/>" } else { "" }
        )
    };
    let arrow = |&(from, to, fields): &(usize, usize, &[&str])| {
        let field = |(index, text): (usize, &&str)| {
            format!(
                "<{0} tape='{1}'>{text}</{0}>",
                tags[index % 3],
                index / 3 + 1
            )
        };
        format!(
            "<transition><from>{from}</from><to>{to}</to>{}</transition>\n",
            fields.iter().enumerate().map(field).collect::<String>()
        )
    };
    let tapes = arrows.first().map_or(1, |arrow| arrow.2.len().div_ceil(3));
    let (states, arrows): (String, String) = (
        (0..states).map(state).collect(),
        arrows.iter().map(arrow).collect(),
    );
    format!(
        "<structure><type>{kind}</type><tapes>{tapes}</tapes><automaton>\n{states}{arrows}</automaton></structure>"
    )
}

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A zip in which a file whose contents start with `-> ` is a link.
pub fn zip(files: &[(&str, &str)]) -> Vec<u8> {
    let (mut zip, options) = (
        zip::ZipWriter::new(std::io::Cursor::new(Vec::new())),
        zip::write::SimpleFileOptions::default(),
    );
    for (name, text) in files {
        match text.strip_prefix("-> ") {
            Some(target) => zip.add_symlink(name, target, options).unwrap(),
            None => zip
                .start_file(name, options)
                .map(|()| zip.write_all(text.as_bytes()).unwrap())
                .unwrap(),
        }
    }
    zip.finish().unwrap().into_inner()
}

pub fn tgz(files: &[(&str, &str)]) -> Vec<u8> {
    let mut tar = tar::Builder::new(flate2::write::GzEncoder::new(
        Vec::new(),
        Default::default(),
    ));
    for (name, text) in files {
        let mut header = tar::Header::new_gnu();
        header.set_size(text.len() as u64);
        tar.append_data(&mut header, name, text.as_bytes()).unwrap();
    }
    tar.into_inner().unwrap().finish().unwrap()
}

/// A JFLAP grammar.
pub fn rules(rules: &[(&str, &str)]) -> String {
    let production = |(left, right): &(&str, &str)| {
        format!("<production><left>{left}</left><right>{right}</right></production>")
    };
    format!(
        "<structure><type>grammar</type>{}</structure>",
        String::from_iter(rules.iter().map(production))
    )
}

/// `p1` is `ODD` and `p2` is `MATCHED`, for 10 points each.
pub fn homework() -> Desk {
    let problem =
        |id, file| format!("[[problem]]\nid = '{id}'\nreference = '{file}'\npoints = 10\n");
    let assignment = format!(
        "title = 'HW'\n{}{}",
        problem("p1", "odd"),
        problem("p2", "matched")
    );
    Desk::with(&[("a.toml", &assignment), ("odd", ODD), ("matched", MATCHED)])
}

/// The score of each problem, with a `?` if it is flagged.
pub fn marks(submission: &Value) -> String {
    let mark = |it: &Value| {
        format!(
            "{}{}",
            it["score"],
            if it["needs_review"] == true { "?" } else { "" }
        )
    };
    Vec::from_iter(submission["problems"].as_array().unwrap().iter().map(mark)).join(" ")
}

/// A scratch folder to run the program in.
pub struct Desk(tempfile::TempDir);

impl Desk {
    pub fn with(files: &[(&str, &str)]) -> Desk {
        let desk = Desk(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| desk.write(name, text));
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// Arguments are between spaces. `_` in one that starts with `--alphabet=` is a space.
    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(PROGRAM);
        let argument = |text: &str| {
            if text.starts_with("--alphabet=") {
                text.replace('_', " ")
            } else {
                text.to_string()
            }
        };
        command
            .current_dir(self.0.path())
            .args(line.split(' ').map(argument));
        command
    }

    /// The exit status, and both streams.
    pub fn text(&self, line: &str) -> (i32, String) {
        let output = self.command(line).output().unwrap();
        (
            output.status.code().unwrap(),
            String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        )
    }

    #[track_caller]
    pub fn json(&self, line: &str, status: i32) -> Value {
        let output = self.command(line).arg("--json").output().unwrap();
        let json: Value =
            serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{line}: {output:?}"));
        assert_eq!(output.status.code(), Some(status), "{line}: {json:#}");
        assert!(json["diagnostics"].is_array());
        json
    }
}

#[track_caller]
pub fn check(reference: &str, submission: &str, flags: &str, status: i32) -> Value {
    Desk::with(&[("r", reference), ("s", submission)])
        .json(format!("check r s {flags}").trim_end(), status)
}

/// The one problem of an assignment with these further keys, graded.
#[track_caller]
pub fn graded(reference: &str, keys: &str, answer: &str) -> Value {
    let desk = Desk::with(&[
        (
            "a.toml",
            &format!("[[problem]]\nid = 'p'\nreference = 'r'\npoints = 10\n{keys}"),
        ),
        ("r", reference),
        ("s", answer),
    ]);
    desk.json("grade a.toml s", 0)["submissions"][0]["problems"][0].clone()
}

/// The outcome of each word.
#[track_caller]
pub fn outcomes(machine: &str, words: &str) -> String {
    strings(
        &Desk::with(&[("m", machine)]).json(&format!("run m {words}"), 0)["runs"],
        "outcome",
    )
    .join(" ")
}

pub fn strings(objects: &Value, key: &str) -> Vec<String> {
    objects
        .as_array()
        .unwrap()
        .iter()
        .map(|object| object[key].as_str().unwrap().to_string())
        .collect()
}

pub fn codes(json: &Value) -> Vec<String> {
    strings(&json["diagnostics"], "code")
}

pub fn word(json: &Value) -> String {
    json.as_array()
        .unwrap()
        .iter()
        .map(|symbol| symbol.as_str().unwrap())
        .collect()
}

pub fn witness(json: &Value) -> String {
    word(&json["witnesses"][0]["word"])
}

#[track_caller]
pub fn has(text: impl ToString, part: &str) {
    let text = text.to_string();
    assert!(text.contains(part), "no `{part}` in:\n{text}");
}
