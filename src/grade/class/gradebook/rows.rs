//! Which rows of a worksheet are a student's. Where that is not certain, none is.

use super::layout::Platform;
use crate::grade::handin::export::{Export, Person};
use crate::grade::handin::roster::Student;
use crate::grade::mark::table::{Row, Table, column};
use std::collections::HashMap;

/// Those that hold what the school calls a student.
const IDENTITIES: [&str; 9] = [
    "SIS User ID",
    "SIS Login ID",
    "Username",
    "Student ID",
    "OrgDefinedId",
    "Email",
    "Email address",
    "ID number",
    "Integration ID",
];

/// Platforms drop or replace all else when they make a file's name of a name.
fn letters(name: &str) -> String {
    name.to_lowercase().matches(char::is_alphanumeric).collect()
}

fn words(name: &str) -> Vec<String> {
    name.split_whitespace().map(letters).collect()
}

/// The same whether the family name comes first or last.
fn unordered(name: &str) -> Vec<char> {
    let mut letters: Vec<char> = letters(name).chars().collect();
    letters.sort_unstable();
    letters
}

fn is_same_name(one: &str, other: &str) -> bool {
    let [one, other] = [one, other].map(unordered);
    // A zip may have lost the letters outside ASCII.
    let ascii = |name: &[char]| String::from_iter(name.iter().filter(|c| c.is_ascii()));
    one == other && !one.is_empty() || ascii(&one).len() > 3 && ascii(&one) == ascii(&other)
}

/// The name of a folder may have lost what stood between two numbers, and has gained nothing.
fn may_be_folder_of(folder: &str, group: &str) -> bool {
    let [folder, group] = [folder, group].map(|name| {
        let numbers = name.split(|c: char| !c.is_ascii_digit());
        Vec::from_iter(numbers.filter(|number| !number.is_empty()))
    });
    folder == group || folder.len() < group.len()
}

fn identity(cell: &str) -> String {
    cell.trim().trim_start_matches('#').to_lowercase()
}

/// The word and the digits of an identifier such as `Participant 31`.
fn participant(identifier: &str) -> (&str, &str) {
    let identifier = identifier.trim();
    identifier.split_at(
        identifier
            .trim_end_matches(|c: char| c.is_ascii_digit())
            .len(),
    )
}

type Index = HashMap<String, Vec<usize>>;

fn index<K: IntoIterator<Item = String>>(table: &Table, keys: impl Fn(&Row) -> K) -> Index {
    let mut index = Index::new();
    for (place, row) in table.rows.iter().enumerate() {
        for key in keys(row).into_iter().filter(|key| !key.is_empty()) {
            index.entry(key).or_default().push(place);
        }
    }
    index
}

fn sole<'a>(found: impl IntoIterator<Item = Option<&'a Vec<usize>>>) -> Option<usize> {
    let mut rows = found.into_iter().flatten().flatten();
    let first = *rows.next()?;
    rows.all(|&row| row == first).then_some(first)
}

pub struct Rows<'a> {
    table: &'a Table,
    platform: Platform,
    /// The column of the platform's own ids, and those of a name.
    id: usize,
    names: Vec<usize>,
    by_id: Index,
    by_identity: Index,
    by_name: Index,
    /// The column of Moodle's groups, where it has one.
    groups: Option<(usize, Index)>,
    /// Most names in the export have the family name first.
    is_family_first: bool,
}

impl<'a> Rows<'a> {
    pub fn new(table: &'a Table, platform: Platform, students: &[&Student]) -> Self {
        let columns = |titles: &[&str]| {
            Vec::from_iter(
                titles
                    .iter()
                    .filter_map(|title| column(&table.header, title)),
            )
        };
        let id = columns(&["Identifier", "ID"]).first().copied().unwrap_or(0);
        let mut names = columns(&["Full name", "Student", "First Name", "Last Name"]);
        let is_translated = platform == Platform::Moodle && columns(&["Identifier"]).is_empty();
        names.extend((is_translated && names.is_empty() && table.header.len() > 1).then_some(1));
        let identities = columns(&IDENTITIES);
        let own_id = |row: &Row| match platform {
            Platform::Moodle => Some(participant(&row[id]).1.to_string()),
            Platform::Canvas => Some(row[id].trim().to_string()),
            Platform::Blackboard | Platform::Brightspace => None,
        };
        let full_name = |row: &Row| String::from_iter(names.iter().map(|&place| &row[place][..]));
        let mut rows = Rows {
            by_id: index(table, own_id),
            by_identity: index(table, |row| {
                Vec::from_iter(identities.iter().map(|&place| identity(&row[place])))
            }),
            by_name: index(table, |row| [String::from_iter(unordered(&full_name(row)))]),
            groups: None,
            is_family_first: false,
            table,
            platform,
            id,
            names,
        };
        let is_found = |student: &&&Student| rows.of(student).1;
        let from_brightspace = students
            .iter()
            .filter(|student| student.export == Export::Brightspace);
        let in_usual_order = from_brightspace.clone().filter(is_found).count();
        rows.is_family_first = 2 * in_usual_order < from_brightspace.count() && students.len() > 2;
        let groups = columns(&["Group"]).first().copied();
        let groups = groups.or_else(|| rows.translated_groups(students).filter(|_| is_translated));
        rows.groups = groups.map(|place| (place, index(table, |row| [letters(&row[place])])));
        rows
    }

    /// The column that holds the names of the folders which are no participant's.
    fn translated_groups(&self, students: &[&Student]) -> Option<usize> {
        let people = students.iter().flat_map(|student| &student.people);
        let others = people.filter(|person| self.participant(person).is_none());
        let names: Vec<String> = others
            .take(50)
            .map(|person| letters(&person.name))
            .collect();
        let holds_one = |place: &usize| {
            self.table
                .rows
                .iter()
                .any(|row| names.contains(&letters(&row[*place])))
        };
        (0..self.table.header.len())
            .filter(|place| !self.names.contains(place))
            .find(holds_one)
    }

    fn name_in(&self, row: usize) -> String {
        String::from_iter(
            self.names
                .iter()
                .map(|&place| &self.table.rows[row][place][..]),
        )
    }

    /// A group's number can equal a participant's, so the name has to agree as well.
    fn participant(&self, person: &Person) -> Option<usize> {
        let row = sole([self.by_id.get(&person.id)])?;
        let (cells, name) = (&self.table.rows[row], self.name_in(row));
        let blind = participant(&cells[self.id]).0;
        let is_named = [blind, &cells[self.id], &name]
            .iter()
            .any(|own| is_same_name(&person.name, own));
        // An older Moodle gives each member a folder, and puts the group's name in front.
        let is_member = || {
            cells
                .iter()
                .any(|group| letters(&format!("{group}{name}")) == letters(&person.name))
        };
        (is_named || is_member()).then_some(row)
    }

    fn of_moodle(&self, person: &Person) -> Option<Vec<usize>> {
        if let Some((place, groups)) = &self.groups
            && let Some(members) = groups.get(&letters(&person.name))
        {
            let group = |row: &usize| &self.table.rows[*row][*place];
            // `Group 1.1` and `Group 11` have the same letters.
            let exact = members
                .iter()
                .filter(|row| group(row).trim() == person.name);
            let exact: Vec<usize> = exact.copied().collect();
            if !exact.is_empty() {
                return Some(exact);
            }
            let first = group(&members[0]);
            let is_one = members.iter().all(|row| group(row) == first);
            return (is_one && may_be_folder_of(&person.name, first)).then(|| members.clone());
        }
        self.participant(person).map(|row| vec![row])
    }

    fn of_person(&self, export: Export, person: &Person) -> Option<usize> {
        let by_identity = |key: &String| self.by_identity.get(&identity(key));
        match (export, self.platform) {
            (Export::Canvas, Platform::Canvas) => sole([self.by_id.get(&person.id)]),
            // Its download has an id that no gradebook has.
            (Export::Brightspace, _) => {
                let row = sole([self
                    .by_name
                    .get(&String::from_iter(unordered(&person.name)))])?;
                let cells = &self.table.rows[row];
                let [first, last] =
                    [self.names.first()?, self.names.last()?].map(|&place| &cells[place]);
                let is_spelled = |name: String| words(&name) == words(&person.name);
                // The family name comes first only before a comma: Wei Li is not Li Wei.
                let name = match person.name.contains(',') {
                    _ if self.names.len() == 1 => first.clone(),
                    true => format!("{last} {first}"),
                    false => format!("{first} {last}"),
                };
                (is_spelled(name) || self.is_family_first && is_spelled(format!("{last} {first}")))
                    .then_some(row)
            }
            (Export::Gradescope | Export::Blackboard | Export::Autolab, _) => {
                sole([&person.id, &person.email].map(by_identity))
            }
            _ => None,
        }
    }

    /// Those that are found, and whether all were.
    pub fn of(&self, student: &Student) -> (Vec<usize>, bool) {
        let found: Vec<Option<usize>> = match (student.export, &student.people[..]) {
            (Export::Moodle, [person]) if self.platform == Platform::Moodle => {
                let rows = self.of_moodle(person);
                rows.map_or(vec![None], |rows| rows.into_iter().map(Some).collect())
            }
            (Export::Plain, _) => {
                let id = &student.id;
                vec![sole([
                    self.by_id.get(id),
                    self.by_identity.get(&identity(id)),
                ])]
            }
            (export, people) => people
                .iter()
                .map(|person| self.of_person(export, person))
                .collect(),
        };
        let is_whole = !found.is_empty() && !found.contains(&None);
        (found.into_iter().flatten().collect(), is_whole)
    }

    /// Whether only the platform's own number ties a plain file to the row. A seat's may equal it.
    pub fn is_found_by_number(&self, student: &Student) -> bool {
        student.export == Export::Plain && !self.by_identity.contains_key(&identity(&student.id))
    }

    /// Canvas names a group's files after the group, with the id of one member.
    pub fn is_one_of_a_group(&self, student: &Student, row: usize) -> bool {
        let name = self.name_in(row);
        student.export == Export::Canvas
            && student
                .people
                .iter()
                .all(|it| !is_same_name(&it.name, &name))
    }
}
