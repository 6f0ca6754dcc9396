//! Feeds the phase diagram.

use super::Workbench;
use netchurn_engine::model::{Kernel, MAX_REPAIR};
use netchurn_engine::theory::{Regime, critical_r};
use netchurn_plot::Figure;
use netchurn_plot::phase::{Against, Chart};

impl Workbench {
    pub(super) fn draw_phases(&self, figure: &mut Figure) {
        let (present, against) = (self.settings.params.rule(), self.settings.phase);
        if self.settings.hide {
            return;
        }
        let at = |r: f64, height: f64| {
            let mut rule = present.with_r(r);
            rule.kernel = Kernel { power: 1.0, ..rule.kernel };
            match against {
                Against::Offset => rule.kernel.offset = height,
                Against::Repair => rule.repair = height,
            }
            rule
        };
        let (height, top) = match against {
            // With directed links the boundary meets r = 1 halfway up.
            Against::Offset => (present.kernel.offset, present.c().ceil()),
            Against::Repair => (present.repair, MAX_REPAIR),
        };
        Chart {
            against,
            top,
            present: present.kernel.is_linear().then_some((present.r, height)),
            gamma: &|r, height| Regime::of(&at(r, height)).gamma(),
            boundary: &|height| critical_r(&at(0.0, height)),
        }
        .draw(figure);
    }
}
