//! The strip of a network's size and mean degree through time.

use super::axis::{Axis, round_up};
use super::figure::{Align, Figure, Stroke};
use super::format;
use super::panel::{Area, Panel};
use super::theme::Role;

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
    moments: Vec<Moment>,
    /// When the rule changed.
    changes: Vec<f64>,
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

    pub fn draw(&self, figure: &mut Figure) {
        let Some(now) = self.moments.last() else { return };
        figure.reading.columns = vec!["turnovers", "vertices", "mean degree"];
        figure.reading.summary = format!(
            "Size and mean degree through time: {} and {} after {} turnovers. Changes of rule: {}.",
            now.size,
            format::value(now.mean_degree),
            format::value(now.tau),
            self.changes.len(),
        );
        let (em, half) = (figure.sheet.em, figure.sheet.width / 2.0);
        let x = up_to(now.tau + 1.0);
        type Quantity = fn(&Moment) -> f64;
        let strips: [(&str, Quantity); 2] =
            [("vertices", |moment| moment.size), ("mean degree", |moment| moment.mean_degree)];
        for (left, (name, value)) in [0.0, half].into_iter().zip(strips) {
            let area = Area {
                left: left + 3.4 * em,
                top: 1.5 * em,
                right: left + half - 1.3 * em,
                bottom: figure.sheet.height - 1.7 * em,
            };
            let Some(area) = area.usable(em) else { return };
            let highest = self.moments.iter().map(value).fold(0.1, f64::max);
            let title = format!("{name} against turnovers");
            let title = if figure.text_width(&title, 0.85) < area.right - area.left {
                &title
            } else {
                name
            };
            figure.text((area.left, 0.7 * em), title, 0.85, Role::Text, Align::Left);

            let mut panel = Panel { figure, area, x, y: up_to(1.05 * highest) };
            panel.frame(Some(""), "");
            self.changes.iter().for_each(|&tau| panel.upright(tau, Stroke::ASYMPTOTE));
            let points = self.moments.iter().map(|moment| (moment.tau, value(moment)));
            panel.line(points, Stroke::new(Role::Simulation.solid(), 0.14));
            for moment in self.moments.iter().rev().step_by(self.moments.len() / 24 + 1).rev() {
                let cells = [
                    format::value(moment.tau),
                    format::count(moment.size as u64),
                    format::value(moment.mean_degree),
                ];
                panel.probe((moment.tau, value(moment)), cells.into(), None);
            }
        }
    }
}

/// From zero to a round number at or above `value`, so that a growing range moves only now and then.
fn up_to(value: f64) -> Axis {
    let unit = round_up(value / 4.0);
    Axis::linear(0.0, unit * (value / unit).ceil())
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
