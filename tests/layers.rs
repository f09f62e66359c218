//! Keeps the layout of docs/architecture.md: a module imports only those before it, no files import
//! each other in a circle, and a `mod.rs` holds no logic.

use petgraph::graph::DiGraph;
use std::collections::BTreeMap;
use std::path::Path;

/// From the ground up. A file belongs to the longest of these that its path starts with.
const LAYERS: &[&str] = &[
    "limits",
    "text",
    "clock",
    "stack",
    "budget",
    "diagnostic",
    "atomic",
    "machine",
    "arithmetic",
    "format",
    "expression",
    "set",
    "question",
    "smt",
    "encode",
    "compare",
    "property",
    "form",
    "feedback",
    "grade::assignment",
    "grade::handin",
    "grade::mark",
    "grade",
    "workbench",
    "bench",
    "cli",
];

type Module = Vec<String>;

/// The code of each module of the product, without its comments and its unit tests.
fn sources() -> BTreeMap<Module, String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut sources = BTreeMap::new();
    for entry in walkdir::WalkDir::new(&root) {
        let path = entry.unwrap().into_path();
        let relative = path.strip_prefix(&root).unwrap().with_extension("");
        let parts = relative.iter().map(|part| part.to_str().unwrap());
        let module: Module = parts
            .filter(|part| !["mod", "lib"].contains(part))
            .map(String::from)
            .collect();
        let is_test = |top: &String| ["testing", "fuzz", "main"].contains(&top.as_str());
        if path.extension().is_some_and(|end| end == "rs") && !module.first().is_some_and(is_test) {
            let text = std::fs::read_to_string(&path).unwrap();
            let product = text.split("#[cfg(test)]\nmod tests").next().unwrap();
            let is_code = |line: &&str| !line.trim_start().starts_with("//");
            let code: Vec<&str> = product.lines().filter(is_code).collect();
            sources.insert(module, code.join("\n"));
        }
    }
    sources
}

/// The paths of a tree such as `a::{b, c::d}` at the start of `text`, which is moved past it.
fn tree(text: &mut &str) -> Vec<Module> {
    *text = text.trim_start();
    if let Some(inside) = text.strip_prefix('{') {
        let mut paths = Vec::new();
        *text = inside;
        while !text.starts_with('}') {
            paths.extend(tree(text));
            let end = text.find([',', '}']).unwrap();
            *text = text[end..].trim_start_matches([',', ' ', '\n']);
        }
        *text = &text[1..];
        return paths;
    }
    let ends_name = |c: char| !c.is_alphanumeric() && c != '_';
    let (name, rest) = text.split_at(text.find(ends_name).unwrap_or(text.len()));
    let tails = match rest.strip_prefix("::") {
        Some(rest) => {
            *text = rest;
            tree(text)
        }
        None => {
            *text = rest;
            vec![Vec::new()]
        }
    };
    let with_name = |tail: Module| [vec![name.to_string()], tail].concat();
    tails.into_iter().map(with_name).collect()
}

fn absolute(from: &[String], path: &[String]) -> Module {
    let mut whole = from.to_vec();
    for part in path {
        match part.as_str() {
            "crate" => whole.clear(),
            "super" => drop(whole.pop()),
            "self" => {}
            _ => whole.push(part.clone()),
        }
    }
    whole
}

/// The file that defines what `path` names, through any re-exports.
fn home(sources: &BTreeMap<Module, String>, path: &[String]) -> Module {
    let depth = (0..=path.len())
        .rfind(|&depth| sources.contains_key(&path[..depth]))
        .unwrap();
    let (module, name) = (&path[..depth], path.get(depth));
    let exports = sources[module]
        .split(';')
        .filter_map(|item| item.split_once("pub")?.1.split_once(" use "))
        .flat_map(|(_, mut paths)| tree(&mut paths));
    match exports.into_iter().find(|export| export.last() == name) {
        Some(export) => home(sources, &absolute(module, &export)),
        None => module.to_vec(),
    }
}

/// Each file with each other file that it names something of.
fn imports() -> Vec<(String, String)> {
    let sources = sources();
    let mut imports = Vec::new();
    for (module, code) in sources.iter().filter(|(module, _)| !module.is_empty()) {
        let starts = code
            .match_indices("crate::")
            .chain(code.match_indices("super::"));
        for (start, _) in starts.filter(|(start, _)| !code[..*start].ends_with("::")) {
            for path in tree(&mut &code[start..]) {
                let target = home(&sources, &absolute(module, &path));
                imports.push((module.join("::"), target.join("::")));
            }
        }
    }
    imports.retain(|(from, to)| from != to);
    assert!(imports.len() > 1_000, "the imports were not found");
    imports
}

fn layer(module: &str) -> usize {
    let holds = |layer: &str| format!("{module}::").starts_with(&format!("{layer}::"));
    let found = LAYERS.iter().position(|layer| holds(layer));
    found.unwrap_or_else(|| panic!("`{module}` is in no layer"))
}

#[test]
fn a_module_imports_only_those_before_it() {
    let mut upward = imports();
    upward.retain(|(from, to)| layer(from) < layer(to));
    upward.dedup();
    assert!(upward.is_empty(), "{upward:#?}");
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let (mut graph, mut nodes) = (DiGraph::new(), BTreeMap::new());
    for (from, to) in imports() {
        let [from, to] = [from, to].map(|file| {
            *nodes
                .entry(file.clone())
                .or_insert_with(|| graph.add_node(file))
        });
        graph.add_edge(from, to, ());
    }
    let circles: Vec<Vec<&String>> = petgraph::algo::kosaraju_scc(&graph)
        .iter()
        .filter(|files| files.len() > 1)
        .map(|files| files.iter().map(|&file| &graph[file]).collect())
        .collect();
    assert!(circles.is_empty(), "{circles:#?}");
}

#[test]
fn a_folder_is_introduced_by_a_file_without_logic() {
    let sources = sources();
    let is_folder = |module: &Module| {
        let is_inside = |other: &Module| other.len() > module.len() && other.starts_with(module);
        sources.keys().any(is_inside)
    };
    let has_logic = |code: &str| {
        ["fn ", "struct ", "enum "]
            .iter()
            .any(|item| code.contains(item))
    };
    let busy: Vec<&Module> = sources
        .keys()
        .filter(|module| is_folder(module) && has_logic(&sources[*module]))
        .collect();
    assert!(busy.is_empty(), "{busy:?}");
}
