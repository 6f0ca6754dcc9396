//! Feeds the exponent view's charts.

use super::Workbench;
use netchurn_engine::stats::AgeProfile;
use netchurn_engine::study::exponents::{LocalSlope, Margins, degree_by_age};
use netchurn_plot::{Figure, degree_by_age, exponent, local_slope};

impl Workbench {
    pub(super) fn draw_exponent(&self, figure: &mut Figure, live: bool) {
        let rule = &self.settings.params.rule();
        let exact = Margins::new(rule).filter(|_| !self.settings.hide);
        let shown = self.real.as_ref().filter(|_| !self.settings.hide);
        let real = shown.and_then(|real| Some((real.name.as_str(), real.pair.as_ref()?.point?)));
        let mut rows = self.sweeps.present.rows();
        // These points lie on the exact curve, so they are the answer too.
        rows.iter_mut().filter(|_| self.settings.hide).for_each(|row| row.0.margin = None);
        exponent::Chart {
            real,
            kernel: rule.kernel,
            exact: exact.as_ref(),
            varied: !rule.is_plain() || real.is_some(),
            present_r: live.then_some(rule.r),
            rows: &rows,
            rough_size: self.sweeps.present.rough_size(),
            reciprocal: self.settings.reciprocal,
        }
        .draw(figure);
    }

    pub(super) fn draw_slope(&mut self, figure: &mut Figure) {
        if self.settings.hide {
            return;
        }
        let (r, n) = (self.settings.params.r, self.settings.params.n);
        if self.slope.is_none() {
            self.slope = self.run().forecast().steady().map(|steady| LocalSlope::new(steady, n));
        }
        if let Some(slope) = &self.slope {
            let fit = self.sweeps.present.point(r).and_then(|point| point.row().fit);
            local_slope::draw(figure, slope, fit);
        }
    }

    pub(super) fn draw_ages(&self, figure: &mut Figure) {
        let (rule, none) = (&self.settings.params.rule(), AgeProfile::default());
        let ages = self.sweeps.present.point(rule.r).map_or(&none, |point| &point.ages);
        let exact = degree_by_age(rule).filter(|_| !self.settings.hide);
        degree_by_age::draw(figure, rule, ages, exact);
    }
}
