//! Feeds the exponent view's charts.

use super::Workbench;
use crate::plot::{Figure, exponent, reasons};
use crate::stats::AgeProfile;
use crate::study::exponents::{LocalSlope, Margins, degree_by_age};

impl Workbench {
    pub(super) fn draw_exponent(&self, figure: &mut Figure, live: bool) {
        let rule = &self.settings.params.rule();
        let exact = Margins::new(rule).filter(|_| !self.settings.hide);
        exponent::Chart {
            kernel: rule.kernel,
            exact: exact.as_ref(),
            varied: !rule.is_plain(),
            present_r: live.then_some(rule.r),
            rows: &self.sweeps.present.rows(),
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
            self.slope =
                self.session().forecast().steady().map(|steady| LocalSlope::new(steady, n));
        }
        if let Some(slope) = &self.slope {
            let fit = self.sweeps.present.point(r).and_then(|point| point.row().fit);
            reasons::draw_local_slope(figure, slope, fit);
        }
    }

    pub(super) fn draw_ages(&self, figure: &mut Figure) {
        let (rule, none) = (&self.settings.params.rule(), AgeProfile::default());
        let ages = self.sweeps.present.point(rule.r).map_or(&none, |point| &point.ages);
        let exact = degree_by_age(rule).filter(|_| !self.settings.hide);
        reasons::draw_degree_by_age(figure, rule, ages, exact);
    }
}
