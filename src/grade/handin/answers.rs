//! Which machine of a submission answers which problem. What is unclear is reported, never guessed.

use super::answer::Answer;
use super::files::{Files, Rules};
use super::naming::{Evidence, Naming};
use super::reading;
use crate::diagnostic::{Code, Diagnostic, Severity, Source};
use crate::format::{Context, Definition, Document};
use crate::grade::assignment::Assignment;
use crate::machine::{Machine, Model};
use crate::text::listed;
use std::collections::HashSet;

/// What one student's files come to.
#[derive(Clone)]
pub struct Found {
    /// One for each problem.
    pub answers: Vec<Answer>,
    /// What there is to say of the other files.
    pub diagnostics: Vec<Diagnostic>,
    /// Each thing that went unread or unmatched, with the reason.
    pub unused: Vec<String>,
    /// Where an answer that seems to be missing may be.
    pub elsewhere: Option<String>,
}

impl Found {
    /// For a submission that made the reader itself fail.
    pub fn unreadable(problems: usize) -> Found {
        let message = "the files could not be read, by a fault of counterword's";
        let answer = Answer {
            diagnostics: vec![Diagnostic::error(Code::Internal, message)],
            doubtful: true,
            submitted: true,
            ..Answer::default()
        };
        Found {
            answers: vec![answer; problems],
            diagnostics: Vec::new(),
            unused: Vec::new(),
            elsewhere: None,
        }
    }

    fn note_unused(&mut self, reason: &Diagnostic) {
        self.unused.push(format!(
            "{} ({})",
            reason.file().unwrap_or("a file"),
            reason.message()
        ));
    }
}

/// A machine that was handed in, valid or not.
#[derive(Clone, Copy)]
struct Candidate<'a> {
    file: &'a Document,
    definition: &'a Definition,
    claim: Option<(usize, Evidence)>,
}

impl Candidate<'_> {
    fn model(&self) -> Option<Model> {
        self.definition.machine.as_ref().ok().map(Machine::model)
    }

    fn has_states_or_rules(&self) -> bool {
        self.model().is_some_and(|model| model != Model::Regex)
    }

    /// An expression without any may be a test input.
    fn has_operators(&self) -> bool {
        self.model() == Some(Model::Regex) && self.file.source.text.contains(['*', '|', '+', '∪'])
    }
}

pub fn find(assignment: &Assignment, mut files: Files) -> Found {
    let problems = assignment.problems.iter();
    let ids: Vec<&str> = problems.map(|problem| problem.keys.id.as_str()).collect();
    let naming = Naming::new(assignment);
    drop_backups(&mut files);
    let is_alone = files.files.len() == 1;
    let is_named = |path: &str| is_alone || naming.problem(path).is_some();
    let (mut documents, _) = reading::read(files.files, is_named);
    documents.retain(|document| !is_empty_text_box(document));
    let candidates = candidates(&ids, &naming, &documents);
    let may_answer_any =
        |path: &&String| Rules::Current.is_named_as_archive(path) || naming.problem(path).is_none();
    let mut found = Found {
        answers: Vec::new(),
        diagnostics: Vec::new(),
        unused: Vec::new(),
        elsewhere: files
            .replaced
            .iter()
            .find(may_answer_any)
            .map(|path| format!("an earlier attempt at {path} was not read")),
    };

    let mut suspects = vec![Vec::new(); ids.len()];
    for file in documents.iter().filter(|file| file.definitions.is_empty()) {
        let report = file.report();
        let Some(reason) = report.iter().find(|found| found.is_error()) else {
            continue;
        };
        if !is_misspelt_form(reason) {
            found.note_unused(reason);
        }
        let named = naming.problem(&file.source.name).map(|claim| claim.0);
        let is_unanswered = |&problem: &usize| claims(&candidates, problem).is_empty();
        match named
            .or((ids.len() == 1).then_some(0))
            .filter(is_unanswered)
        {
            Some(problem) if suspects[problem].len() < 5 => suspects[problem].push(file),
            _ => found
                .diagnostics
                .push(reason.clone().with_severity(Severity::Warning)),
        }
    }
    for unclaimed in candidates
        .iter()
        .filter(|candidate| candidate.claim.is_none())
    {
        let warning = answers_no_problem(unclaimed, &ids);
        found.note_unused(&warning);
        found.diagnostics.push(warning);
    }
    let texts = documents.iter().filter(|file| file.is_text);
    let of_sections = texts.clone().flat_map(|file| &file.diagnostics);
    let of_machines = texts
        .flat_map(|file| &file.definitions)
        .flat_map(Definition::diagnostics);
    of_sections
        .chain(of_machines)
        .filter(|found| found.is(Code::Unmatched))
        .for_each(|reason| found.note_unused(reason));
    for remark in files.diagnostics {
        if remark.is(Code::Limit) {
            found.note_unused(&remark);
        }
        found.diagnostics.push(remark);
    }
    for (problem, id) in ids.iter().enumerate() {
        let answer = match &claims(&candidates, problem)[..] {
            [] => missing(id, &suspects[problem]),
            claims => choose(id, claims, assignment.problems[problem].context()),
        };
        // Of `1-1.jff` and `1-2.jff`, the second may answer another problem.
        let is_vague = |rival: &Candidate| {
            rival.claim == Some((problem, Evidence::Number))
                || rival.file.is_text && rival.definition.name.is_some()
        };
        if claims(&candidates, problem).iter().any(is_vague) {
            found.elsewhere = found.elsewhere.or(answer.rivals.clone());
        }
        found.answers.push(Answer {
            submitted: !documents.is_empty(),
            ..answer
        });
    }
    found
}

/// What an editor keeps of a file that is there too.
fn drop_backups(files: &mut Files) {
    let original = |path: &str| {
        Some(
            path.strip_suffix('~')
                .or(path.strip_suffix(".bak"))?
                .to_string(),
        )
    };
    if files
        .files
        .iter()
        .any(|file| original(&file.path).is_some())
    {
        let paths: HashSet<String> = files.files.iter().map(|file| file.path.clone()).collect();
        files
            .files
            .retain(|file| original(&file.path).is_none_or(|path| !paths.contains(&path)));
    }
}

fn is_empty_text_box(document: &Document) -> bool {
    let Source { name, text, .. } = &*document.source;
    let was_read = document
        .diagnostics
        .iter()
        .all(|found| found.is(Code::NoMachine));
    name.ends_with(".html") && text.trim().is_empty() && was_read
}

/// That is a mistake in a definition, with its place.
fn is_misspelt_form(error: &Diagnostic) -> bool {
    error.is(Code::NoMachine) && error.position().is_some()
}

fn candidates<'a>(ids: &[&str], naming: &Naming, documents: &'a [Document]) -> Vec<Candidate<'a>> {
    let mut candidates = Vec::new();
    for file in documents.iter().filter(|file| !file.definitions.is_empty()) {
        let named = |definition: &Definition| {
            let exact = ids.iter().position(|id| definition.is_named(id));
            let exact = exact.map(|problem| (problem, Evidence::Exact));
            exact.or_else(|| naming.problem(definition.name.as_deref()?))
        };
        let own: Vec<_> = file.definitions.iter().map(named).collect();
        let of_file = naming.problem(&file.source.name);
        for (definition, &of_machine) in file.definitions.iter().zip(&own) {
            let claim = match own.len() {
                // The file's name comes first, since a copied file often keeps the old `:name`.
                1 => of_file
                    .into_iter()
                    .chain(of_machine)
                    .min_by_key(|claim| claim.1.max(Evidence::HoldsId)),
                _ => {
                    let is_open =
                        |claim: &(usize, _)| own.iter().flatten().all(|other| other.0 != claim.0);
                    of_machine.or(of_file.filter(is_open))
                }
            };
            candidates.push(Candidate {
                file,
                definition,
                claim,
            });
        }
    }
    if ids.len() == 1 {
        claim_sole_problem(&mut candidates);
    }
    candidates
}

/// With one problem, names do not matter. Notes that look like a machine are no second one.
fn claim_sole_problem(candidates: &mut [Candidate]) {
    let those = |holds: fn(&Candidate) -> bool| -> Vec<usize> {
        let places = 0..candidates.len();
        places.filter(|&place| holds(&candidates[place])).collect()
    };
    let tiers = [
        those(|it| !it.definition.is_doubtful),
        those(|it| it.has_states_or_rules()),
        those(|_| true),
    ];
    let Some(&[only]) = tiers
        .iter()
        .map(Vec::as_slice)
        .find(|tier| !tier.is_empty())
    else {
        return;
    };
    let was_named = candidates[only]
        .claim
        .replace((0, Evidence::Exact))
        .is_some();
    let is_expression = candidates[only].model() == Some(Model::Regex);
    let is_version =
        |other: &Candidate| other.has_states_or_rules() || is_expression && other.has_operators();
    for other in candidates
        .iter_mut()
        .filter(|other| !was_named && is_version(other))
    {
        other.claim.get_or_insert((0, Evidence::Folder));
    }
}

/// The plainest first.
fn claims<'a>(candidates: &[Candidate<'a>], problem: usize) -> Vec<Candidate<'a>> {
    let is_for_it = |candidate: &Candidate| candidate.claim.is_some_and(|claim| claim.0 == problem);
    let mut claims: Vec<Candidate> = candidates.iter().copied().filter(is_for_it).collect();
    claims.sort_by_key(|candidate| (candidate.claim, candidate.definition.is_doubtful));
    claims
}

fn answers_no_problem(machine: &Candidate, ids: &[&str]) -> Diagnostic {
    let message = match &machine.definition.name {
        Some(name) => format!("the machine `{name}` answers no problem"),
        None => "this machine answers no problem".to_string(),
    };
    let problems = listed(ids, ids.len(), 20);
    let help = format!("name the file or the machine after its problem: {problems}");
    Diagnostic::warning(Code::Unmatched, message)
        .in_file(&machine.file.source.name)
        .help(help)
}

/// `suspects` are the files whose errors may explain why there is no answer.
fn missing(id: &str, suspects: &[&Document]) -> Answer {
    let reports = suspects.iter().flat_map(|file| file.report());
    let mut diagnostics: Vec<Diagnostic> = reports.filter(Diagnostic::is_error).collect();
    if diagnostics.is_empty() {
        let help = format!("name the file after it, as in {id}.txt or {id}.jff");
        let message = format!("no answer to `{id}` was handed in");
        diagnostics.push(Diagnostic::error(Code::NoMachine, message).help(help));
    }
    Answer {
        diagnostics,
        file: suspects.first().map(|file| file.source.name.clone()),
        is_missing: suspects.is_empty(),
        ..Answer::default()
    }
}

/// Copies of one valid machine are one answer. Of different ones, the score is for the time being
/// that of the one with the plainest name.
fn choose(id: &str, claims: &[Candidate], context: Context) -> Answer {
    let first = claims[0];
    let mut answer = Answer::in_context(first.file, first.definition, context);
    let mut others = claims[1..].iter();
    let Some(rival) = others.find(|other| !other.definition.is_copy_of(first.definition)) else {
        return answer;
    };
    let paths = claims.iter().map(|machine| &machine.file.source.name);
    let places = listed(paths, claims.len(), 6);
    let message = format!(
        "there are {} different answers to `{id}`, in {places}",
        claims.len()
    );
    let error = Diagnostic::error(Code::Ambiguous, &message).help("hand in only one");
    if rival.claim == first.claim && rival.definition.is_doubtful == first.definition.is_doubtful {
        answer = Answer {
            diagnostics: vec![error],
            ..Answer::default()
        };
    } else {
        answer
            .diagnostics
            .push(error.with_severity(Severity::Warning));
    }
    Answer {
        rivals: Some(message),
        ..answer
    }
}
