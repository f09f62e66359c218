//! `make test` runs round 0 of the property tests. `make soundness` runs further ones, each with
//! seeds of its own, by setting `SOUNDNESS_ROUND`.

use fastrand::Rng;
use std::sync::LazyLock;

pub static ROUND: LazyLock<u64> =
    LazyLock::new(|| std::env::var("SOUNDNESS_ROUND").map_or(0, |round| round.parse().unwrap()));

pub fn seeded(seed: u64) -> Rng {
    Rng::with_seed(*ROUND << 32 | seed)
}
