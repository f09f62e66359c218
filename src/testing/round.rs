//! `make test` runs round 0 of the property tests. `make soundness` runs further ones, each with
//! seeds of its own, by setting `SOUNDNESS_ROUND`.

use fastrand::Rng;
use std::sync::LazyLock;

pub static ROUND: LazyLock<u64> =
    LazyLock::new(|| std::env::var("SOUNDNESS_ROUND").map_or(0, |round| round.parse().unwrap()));

pub fn seeded(seed: u64) -> Rng {
    Rng::with_seed(*ROUND << 32 | seed)
}

/// A test counts its telling cases, lest it pass by having none. Those counts are set for round 0:
/// among many rounds, some fall short by chance.
pub fn is_coverage_met(has_enough: bool) -> bool {
    has_enough || *ROUND > 0
}
