//! Senses that only the rest of the sentence settles: a probe beside a planet is no inquiry.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::senses::{LIKELY, settle};
use crate::dstructure::Node;
use crate::grammar::bits;
use crate::grammar::vocabulary::Vocabulary;

pub const MOST_TOPICS: usize = 64;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Topics {
    pub names: Vec<String>,
    /// For each concept, the topics that it points to.
    pub cues: FxHashMap<u32, u64>,
    /// For each concept, the topics that prefer it, perhaps only into one language.
    pub preferred: FxHashMap<u32, Vec<(usize, Option<String>)>>,
}

impl Topics {
    fn cued_by(&self, vocabulary: &Vocabulary, node: &Node) -> u64 {
        let others = node.senses.iter().filter(|sense| sense.cost <= LIKELY).map(|sense| &sense.concept);
        let concepts = [&node.concept].into_iter().chain(others).filter_map(|name| vocabulary.concept(name));
        concepts.filter_map(|concept| self.cues.get(&concept)).fold(0, |all, topics| all | topics)
    }

    /// Leaves a node only the sense of the topic that most other nodes point to.
    pub fn choose_senses(&self, vocabulary: &Vocabulary, root: &mut Node, to: &str) {
        let (mut counts, mut cued) = ([0; MOST_TOPICS], Vec::new());
        root.walk(&mut |node| cued.push(self.cued_by(vocabulary, node)));
        cued.iter().flat_map(|&topics| bits(topics)).for_each(|topic| counts[topic] += 1);
        if counts == [0; MOST_TOPICS] {
            return;
        }
        let mut cued = cued.into_iter();
        root.walk_mut(&mut |node| {
            let own = cued.next().unwrap_or(0);
            let support = |name: &str| {
                let topics = vocabulary.concept(name).and_then(|concept| self.preferred.get(&concept));
                let fitting =
                    topics.into_iter().flatten().filter(|(_, into)| into.as_deref().is_none_or(|own| own == to));
                fitting.map(|&(topic, _)| counts[topic] - (own >> topic & 1)).max().unwrap_or(0)
            };
            let best = node.concepts().map(support).enumerate().min_by_key(|&(_, cues)| std::cmp::Reverse(cues));
            if let Some((position, 1..)) = best.filter(|_| !node.senses.is_empty()) {
                settle(node, position);
            }
        });
    }
}
