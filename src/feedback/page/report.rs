//! The page that shows a student's results.

use super::player::Player;
use super::template::render;
use crate::compare::Verdict;
use crate::diagnostic::{Diagnostic, Source, name_of};
use crate::feedback::draw::{Picture, Screen};
use crate::feedback::parts::Feedback;
use crate::machine::{Body, Machine, Runner};
use crate::text::sentence;
use serde::Serialize;

/// A wider picture has labels that are too small on a phone.
const MOST_WIDTH_ON_A_PHONE: f64 = 480.0;

/// One check of a problem.
#[derive(Serialize)]
pub struct Part {
    pub name: String,
    pub score: String,
    pub feedback: Feedback,
}

/// A diagnostic, as a page shows it.
#[derive(Serialize)]
pub struct Notice {
    is_error: bool,
    message: String,
    place: String,
    excerpt: Option<String>,
    help: Option<String>,
}

/// What there is of a student's answer.
#[derive(Clone, Copy, Default)]
pub struct Exhibit<'a> {
    /// Its file, which may be a drawing even if it has errors.
    pub source: Option<&'a Source>,
    /// With the moves on symbols that the question does not have.
    pub written: Option<&'a Machine>,
    /// As the question runs it.
    pub runner: Option<&'a Runner>,
}

/// One problem.
#[derive(Serialize)]
pub struct Section {
    pub heading: String,
    pub score: String,
    pub verdict: Verdict,
    pub needs_review: bool,
    pub is_missing: bool,
    parts: Vec<Part>,
    notices: Vec<Notice>,
    picture: Option<String>,
    /// The same for a phone, where that is another.
    upright: Option<String>,
    player: Player,
}

impl From<&Diagnostic> for Notice {
    fn from(diagnostic: &Diagnostic) -> Notice {
        let within = match (diagnostic.part(), diagnostic.position()) {
            (Some(part), _) => Some(part.name.clone()).filter(|name| !name.is_empty()),
            (None, position) => position.map(|(line, _)| format!("line {line}")),
        };
        let place = diagnostic
            .file()
            .map(String::from)
            .into_iter()
            .chain(within);
        Notice {
            is_error: diagnostic.is_error(),
            message: diagnostic.message().to_string(),
            place: Vec::from_iter(place).join(", "),
            excerpt: diagnostic.excerpt().map(|lines| lines.join("\n")),
            help: diagnostic.advice().map(sentence),
        }
    }
}

impl Notice {
    /// For the workbench.
    pub fn html(diagnostics: &[Diagnostic]) -> Result<String, Diagnostic> {
        let template = r#"{% from "section.html" import notice %}{% for it in all %}{{ notice(it) }}{% endfor %}"#;
        let all: Vec<Notice> = diagnostics.iter().map(Notice::from).collect();
        render(template, serde_json::json!({"all": all}))
    }
}

impl Exhibit<'_> {
    fn picture(&self, screen: Screen, diagnostics: &[Diagnostic]) -> Option<Picture> {
        let mut picture = match self.written {
            Some(machine) => Picture::for_screen(machine, screen).ok()?,
            None => Picture::of_drawing(self.source?)?,
        };
        picture.blame(diagnostics);
        Some(picture)
    }
}

impl Section {
    pub fn new(
        heading: String,
        verdict: Verdict,
        mut parts: Vec<Part>,
        diagnostics: &[Diagnostic],
        exhibit: Exhibit,
    ) -> Section {
        let examples = parts.iter().flat_map(|part| &part.feedback.examples);
        let words = examples.filter_map(|example| example.word.as_ref());
        let player = exhibit.runner.map(|runner| Player::new(runner, words));
        let causes = Vec::from_iter(parts.iter().filter_map(|part| part.feedback.cause.clone()));
        let is_told = |it: &Diagnostic| causes.iter().any(|cause| cause.contains(it.message()));
        let untold = diagnostics
            .iter()
            .filter(|it| it.excerpt().is_some() || !is_told(it));
        let body = exhibit.runner.map(|runner| &*runner.machine.body);
        for part in &mut parts {
            fit_to_page(
                &mut part.feedback,
                matches!(body, Some(Body::Cfg(_) | Body::Regex(_))),
            );
        }
        let picture = exhibit.picture(Screen::Wide, diagnostics);
        let width = picture.as_ref().map_or(0.0, Picture::width);
        let upright = (width > MOST_WIDTH_ON_A_PHONE)
            .then(|| exhibit.picture(Screen::Phone, diagnostics))
            .flatten()
            .filter(|upright| upright.width() < 0.9 * width);
        Section {
            heading,
            score: String::new(),
            verdict,
            needs_review: false,
            is_missing: false,
            parts,
            notices: untold.map(Notice::from).collect(),
            picture: picture.map(|picture| picture.svg()),
            upright: upright.map(|picture| picture.svg()),
            player: player.unwrap_or_default(),
        }
    }

    /// For the workbench, which has the student's own drawing beside it.
    pub fn html(&self) -> Result<String, Diagnostic> {
        let template = r#"{% from "section.html" import body %}{{ body(section) }}"#;
        render(template, serde_json::json!({"section": self}))
    }
}

/// The badge says the verdict, and the player shows a tree or the parts of an expression.
fn fit_to_page(feedback: &mut Feedback, player_has_details: bool) {
    use Verdict::{Bounded, Different, Equivalent, Invalid, Unknown};
    let verdicts = [Equivalent, Bounded, Different, Unknown, Invalid];
    let without = |verdict| feedback.headline.strip_prefix(&(name_of(verdict) + ": "));
    let headline = verdicts.into_iter().find_map(without);
    feedback.headline = sentence(headline.unwrap_or(&feedback.headline));
    let examples = feedback.examples.iter_mut();
    for example in examples.filter(|example| player_has_details && example.word.is_some()) {
        example.details.truncate(1);
        for title in &mut example.details {
            *title = format!("{} (see the replay)", title.trim_end_matches(':'));
        }
    }
}

impl Player {
    pub fn html(&self) -> Result<String, Diagnostic> {
        let template = r#"{% from "section.html" import replay %}{{ replay(player) }}"#;
        render(template, serde_json::json!({"player": self}))
    }
}

#[derive(Serialize)]
pub struct Page {
    pub title: String,
    pub subtitle: String,
    pub sections: Vec<Section>,
    pub notices: Vec<Notice>,
}

impl Page {
    pub fn html(&self) -> Result<String, Diagnostic> {
        render(include_str!("report.html"), self)
    }
}
