//! Tells a machine's lines from the sentences and titles around it.

use super::line::Line;
use super::prose;

/// Some lines, told apart.
#[derive(Default)]
pub struct Sorted<'a> {
    /// Each of them has to be understood.
    pub machine: Vec<&'a Line>,
    /// The sentences before and after it.
    pub remarks: Vec<&'a Line>,
    /// Half of the lines that are no prose are of the notation. That keeps source code out.
    pub is_convincing: bool,
}

/// `None` if no line passes `is_own`.
pub fn sort<'a>(lines: &[&'a Line], is_own: impl Fn(&Line) -> bool) -> Option<Sorted<'a>> {
    let own: Vec<usize> = (0..lines.len())
        .filter(|&index| is_own(lines[index]))
        .collect();
    let extent = *own.first()?..=*own.last()?;
    let (mut sorted, mut others) = (Sorted::default(), 0);
    for (index, &line) in lines.iter().enumerate() {
        if own.binary_search(&index).is_ok() {
            sorted.machine.push(line);
        } else if !prose::is_title(&line.text) {
            let is_sentence = prose::is_sentence(&line.text);
            let is_remark = is_sentence && !extent.contains(&index);
            if is_remark {
                &mut sorted.remarks
            } else {
                &mut sorted.machine
            }
            .push(line);
            others += usize::from(!is_sentence || prose::is_code(&line.text));
        }
    }
    sorted.is_convincing = own.len() >= others;
    Some(sorted)
}
