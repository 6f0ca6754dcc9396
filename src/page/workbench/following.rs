//! Steps the run on show, and follows one vertex of the network view.

use super::Workbench;
use netchurn_engine::model::Error;
use netchurn_engine::sim::StepRecord;
use netchurn_engine::stats::round_up;
use netchurn_engine::theory::Steady;
use netchurn_plot::{Figure, vertex_history};

impl Workbench {
    /// Takes `steps` steps, or fewer if the run stops, and says how many.
    pub fn advance(&mut self, steps: u64) -> Result<u64, Error> {
        if !self.is_small() {
            return self.run().advance(steps);
        }
        for taken in 0..steps {
            if self.step()?.is_none() {
                return Ok(taken);
            }
        }
        Ok(steps)
    }

    pub fn step(&mut self) -> Result<Option<StepRecord>, Error> {
        let record = self.run().step()?;
        if let Some(run) = self.runs[1].as_ref().filter(|_| record.is_some() && self.is_small()) {
            self.histories.record(run.sample().network());
        }
        Ok(record)
    }

    pub fn follow_vertex(&mut self, id: Option<u64>) {
        self.run();
        self.histories.follow(id);
    }

    pub(super) fn draw_life(&mut self, figure: &mut Figure) {
        self.run();
        let (Some(run), Some(life)) = (self.shown_run(), &self.histories.followed) else {
            return;
        };
        let (Some(first), Some(last)) = (life.course.first(), life.course.last()) else { return };
        let oldest = round_up(last.0.max(1.5) * 1.05);
        let steady = run.forecast().steady().filter(|_| !self.settings.hide);
        let expected = steady.map_or(Vec::new(), |steady| expected_course(steady, first.1, oldest));
        let kernel = self.settings.params.rule().kernel;
        let exact = kernel.is_linear() || kernel.is_uniform();
        vertex_history::Chart {
            id: life.id,
            course: &life.course,
            ended: life.ended,
            oldest,
            expected: &expected,
            exact,
        }
        .draw(figure);
    }
}

/// Degree against age from dk/dτ = gain·w(k) − loss·k, by the midpoint rule. Where w is linear in k
/// this is the mean degree, and otherwise an estimate of it.
fn expected_course(steady: &Steady, mut degree: f64, oldest: f64) -> Vec<(f64, f64)> {
    const STEPS: u32 = 200;
    let (rule, step) = (steady.rule(), oldest / f64::from(STEPS));
    let rate = |k: f64| steady.gain() * rule.kernel.weight(k.max(0.0)) - rule.loss() * k;
    let points = (0..=STEPS).map(|i| {
        let point = (f64::from(i) * step, degree);
        degree += step * rate(degree + step / 2.0 * rate(degree));
        point
    });
    points.collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use netchurn_engine::model::testing::rule;
    use netchurn_engine::theory::mean_degree_at_age;

    #[test]
    fn the_expected_course_is_the_closed_form_for_linear_kernels() {
        for words in ["r=0", "r=0.5 c=3", "r=0.9 offset=4", "directed=true", "r=1 repair=0.5"] {
            let rule = rule(words);
            for (age, degree) in
                expected_course(&Steady::new(&rule).unwrap(), rule.newcomers().mean(), 5.0)
                    .into_iter()
                    .skip(1)
            {
                assert!(
                    (degree / mean_degree_at_age(&rule, age) - 1.0).abs() < 1e-3,
                    "{words} at {age}"
                );
            }
        }
    }
}
