//! Records a network's size and mean degree through time.

const MOST_MOMENTS: usize = 600;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub tau: f64,
    pub size: f64,
    pub mean_degree: f64,
}

/// A record of bounded length: as it fills, it grows coarser.
#[derive(Default)]
pub struct History {
    pub moments: Vec<Moment>,
    /// When the rule changed.
    pub changes: Vec<f64>,
    spacing: f64,
}

impl History {
    pub fn record(&mut self, moment: Moment) {
        // The last moment is provisional until it is far enough from the one before.
        if matches!(self.moments[..], [.., before, last] if last.tau - before.tau <= self.spacing)
            || self.moments.last().is_some_and(|last| last.tau == moment.tau)
        {
            self.moments.pop();
        }
        self.moments.push(moment);
        if self.moments.len() > MOST_MOMENTS {
            self.spacing = 2.0 * moment.tau / MOST_MOMENTS as f64;
            self.moments.dedup_by(|next, kept| next.tau - kept.tau < self.spacing);
            self.changes.dedup_by(|next, kept| *next - *kept < self.spacing);
        }
    }

    /// Changes in quick succession, as in a drag, share one mark.
    pub fn mark_change(&mut self, tau: f64) {
        if self.changes.last().is_none_or(|last| tau - last > self.spacing.max(0.15)) {
            self.changes.push(tau);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_history_stays_short_and_spans_the_run() {
        let mut history = History::default();
        for tau in (0..100_000).map(f64::from) {
            history.mark_change(tau);
            history.record(Moment { tau, size: 1.0, mean_degree: 1.0 });
        }
        assert!((200..=MOST_MOMENTS).contains(&history.moments.len()));
        assert!(history.changes.len() <= 2 * MOST_MOMENTS);
        assert_eq!(history.moments[0].tau, 0.0);
        assert_eq!(history.moments.last().unwrap().tau, 99_999.0);
    }
}
