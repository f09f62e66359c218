//! The manual is run: each `console` block is a transcript, in which a line `…` stands for any lines.
//! A block that follows `<!-- file: NAME -->` is written to that file first.

use crate::support::*;
use std::path::{Path, PathBuf};

fn matches(expected: &[&str], actual: &[&str]) -> bool {
    match expected {
        [] => actual.is_empty(),
        [first, rest @ ..] if first.trim() == "…" => {
            (0..=actual.len()).any(|skip| matches(rest, &actual[skip..]))
        }
        [first, rest @ ..] => actual.first() == Some(first) && matches(rest, &actual[1..]),
    }
}

fn copy(from: &Path, desk: &Desk) {
    for entry in walkdir::WalkDir::new(from)
        .into_iter()
        .flatten()
        .filter(|entry| entry.file_type().is_file())
    {
        desk.write(
            entry
                .path()
                .strip_prefix(project(""))
                .unwrap()
                .to_str()
                .unwrap(),
            std::fs::read(entry.path()).unwrap(),
        );
    }
}

/// The number of commands that the page shows.
fn run_page(page: &Path) -> usize {
    let (desk, text) = (Desk::with(&[]), std::fs::read_to_string(page).unwrap());
    ["assignments", "benchmarks/suite", "examples"]
        .iter()
        .for_each(|folder| copy(&project(folder), &desk));
    let (parts, mut commands) = (text.split("```").collect::<Vec<_>>(), 0);
    for [before, block] in parts.as_chunks().0 {
        let (language, body) = block.split_once('\n').unwrap();
        if let Some(name) = before
            .trim_end()
            .strip_suffix(" -->")
            .and_then(|before| before.rsplit("<!-- file: ").next())
        {
            desk.write(name, body);
        }
        for step in format!("\n{body}")
            .split("\n$ ")
            .skip(1)
            .filter(|_| language == "console")
        {
            let lines: Vec<&str> = step.lines().collect();
            let path = format!(
                "{}:{}",
                Path::new(PROGRAM).parent().unwrap().display(),
                std::env::var("PATH").unwrap()
            );
            let output = std::process::Command::new("sh")
                .args(["-c", &format!("exec 2>&1; {}", lines[0])])
                .env("PATH", path)
                .current_dir(desk.path(""))
                .output()
                .unwrap();
            let output = String::from_utf8(output.stdout).unwrap();
            assert!(
                matches(&lines[1..], &output.trim_end().lines().collect::<Vec<_>>()),
                "{}: {}\n{output}",
                page.display(),
                lines[0]
            );
            commands += 1;
        }
    }
    commands
}

fn pages() -> impl Iterator<Item = PathBuf> {
    let docs = std::fs::read_dir(project("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    docs.filter(|path| path.extension().is_some_and(|ending| ending == "md"))
        .chain(["README.md", "assignments/README.md"].map(project))
}

#[cfg(target_os = "linux")]
#[test]
fn the_commands_of_the_manual_print_what_it_shows() {
    assert!(pages().map(|page| run_page(&page)).sum::<usize>() >= 20);
}

/// As GitHub makes it.
fn anchor(heading: &str) -> String {
    let title = heading.trim_start_matches('#').trim().to_lowercase();
    let title = title.replace(' ', "-");
    title.replace(|c: char| !c.is_alphanumeric() && c != '-', "")
}

#[test]
fn every_link_of_the_manual_leads_to_a_file_and_its_heading() {
    for page in pages() {
        let text = std::fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1);
        let links = links.filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| !link.contains("://")) {
            let (file, place) = link.split_once('#').unwrap_or((link, ""));
            let target = match file {
                "" => page.clone(),
                _ => page.with_file_name(file),
            };
            let has_heading = || {
                let target = std::fs::read_to_string(&target).unwrap();
                let mut headings = target.lines().filter(|line| line.starts_with('#'));
                headings.any(|heading| anchor(heading) == place)
            };
            let leads_somewhere = target.exists() && (place.is_empty() || has_heading());
            assert!(leads_somewhere, "{}: {link}", page.display());
        }
    }
}

#[test]
fn every_command_has_help_with_an_example_and_a_place_in_the_man_page() {
    let desk = Desk::with(&[]);
    let (help, man, completions) = (
        desk.text("--help").1,
        desk.text("man").1,
        desk.text("completions zsh").1,
    );
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<&str> = listed
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|name| !["", "help"].contains(name))
        .collect();
    assert_eq!(commands.len(), 15);
    for command in commands {
        has(
            desk.text(&format!("{command} --help"))
                .1
                .split("Example")
                .nth(1)
                .unwrap(),
            &format!("counterword {command} "),
        );
        has(&man, &format!(".SH \"{}\"", command.to_uppercase()));
        has(&completions, &format!("'{command}:"));
    }
}

#[test]
fn every_recipe_is_ready() {
    let desk = Desk::with(&[]);
    copy(&project("assignments"), &desk);
    let page = std::fs::read_to_string(project("docs/recipes.md")).unwrap();
    let blocks = page.split("```toml").skip(1);
    let recipes: Vec<&str> = blocks.filter_map(|rest| rest.split("```").next()).collect();
    assert!(recipes.len() >= 10);
    for recipe in recipes {
        desk.write(
            "a.toml",
            format!("[[problem]]\nid = 'p'\npoints = 1{recipe}"),
        );
        let (status, text) = desk.text("audit a.toml --mutants 0");
        assert_eq!(status, 0, "{recipe}\n{text}");
    }
}
