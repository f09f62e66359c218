//! Self-contained HTML pages.
//!
//! `report` gathers what a student's page shows, and `template` renders it or any other page. The
//! templates escape every value but the pictures, which escape their own text.

mod report;
mod template;

pub use report::{Page, Part, Section};
pub use template::render;
