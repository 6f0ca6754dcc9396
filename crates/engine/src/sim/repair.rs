//! Repair: some of the neighbours of a vertex that has left make new links.

use super::Random;
use super::graph::NONE;
use super::matchmaker::Matchmaker;
use crate::model::Rule;
use rand::Rng;

/// Chooses who will replace a link that was lost with `leaver`. O(links lost).
pub fn choose_makers(matchmaker: &mut Matchmaker, leaver: u32, rule: &Rule, random: &mut Random) {
    let Matchmaker { lost, made, .. } = matchmaker;
    let odds = (rule.repair * u64::MAX as f64) as u64;
    made.resize(lost.len(), [NONE; 2]);
    let mut chosen = 0;
    for &[maker, target] in &*lost {
        made[chosen] = [maker ^ target ^ leaver, NONE];
        chosen += usize::from((random.next_u64() < odds) & (!rule.directed | (target == leaver)));
    }
    made.truncate(chosen);
}
