//! Searches for certificates about Turing machines.
//!
//! `plan` cuts the inputs into `starts` and tries to summarize each machine on each, as far as a
//! `survey` gives hope. `line` and `tape`
//! run a machine on words with variables, and a `draft` holds the lemmas found so far. There are two
//! ways to find them. `counts` forgets the order within `shapes`, and keeps a `lattice` of counts,
//! which `comparisons`, `halving` and `products` can strengthen by a further `flow` of facts.
//! `patterns` keeps the input beside the tape, by `rounds` and `matching`. `ranking` finds why a
//! machine halts. `turns` relates the counts of two machines, `visits`
//! collects tiles instead of lemmas, and `endless` summarizes a single run.

mod comparisons;
mod counts;
mod draft;
pub mod endless;
mod flow;
mod halving;
mod lattice;
mod line;
mod matching;
mod patterns;
mod plan;
mod products;
mod ranking;
mod rounds;
mod shapes;
mod starts;
mod survey;
mod tape;
mod turns;
mod visits;

pub use plan::{Ways, by_summaries, by_visits, holds};
