//! Self-contained HTML pages.
//!
//! `report` gathers what a student's page shows, with a `player` for the runs, and `template`
//! renders it or any other page. The templates escape every value but the pictures and the `prose`,
//! which escape their own text.

mod player;
mod prose;
mod report;
mod template;

pub use player::Player;
pub use report::{Exhibit, Notice, Page, Part, Section};
pub use template::render;
