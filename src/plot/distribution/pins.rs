//! Pinned curves and their labels.

use super::{Chart, Series};
use crate::plot::figure::{Align, Stroke};
use crate::plot::panel::{Area, NOTE_TEXT, Panel};
use crate::plot::theme::{Ink, Role};
use crate::stats::Bin;
use crate::theory::Curve;

const PINNED: Stroke = Stroke::new(Ink(Role::Exact, 0.6), 0.09);

/// An exact curve that stays on the chart while the parameters move on.
pub struct Pin {
    pub label: String,
    pub curve: Curve,
}

impl Chart<'_> {
    /// Each pinned curve is labelled as near its far end as the other labels allow.
    pub(super) fn draw_pins(&self, panel: &mut Panel, bins: &[Bin]) {
        let em = panel.figure.sheet.em;
        let mut labels: Vec<(Area, &str)> = Vec::new();
        for pin in self.pins {
            let series = Series::exact(&pin.curve, self.form);
            panel.line(series.points(bins), PINNED);
            let half = panel.figure.text_width(&pin.label, NOTE_TEXT) / 2.0 + 0.15 * em;
            let (frame, stretches) = (panel.area, panel.visible(series.points(bins)));
            let mut places = stretches.iter().flatten().rev().map(|&(x, y)| Area {
                left: x - half,
                top: y - 0.55 * em,
                right: x + half,
                bottom: y + 0.55 * em,
            });
            let free = places.find(|place| {
                let inside = place.left > frame.left
                    && place.right < frame.right
                    && place.bottom < frame.bottom - 0.4 * em;
                inside && labels.iter().all(|(other, _)| !other.overlaps(place))
            });
            labels.extend(free.map(|place| (place, pin.label.as_str())));
        }
        for (Area { left, top, right, bottom }, label) in labels {
            panel.figure.rectangle((left, top), (right, bottom), Ink(Role::Paper, 0.85));
            let middle = ((left + right) / 2.0, (top + bottom) / 2.0);
            panel.figure.text(middle, label, NOTE_TEXT, Role::Text, Align::Centre);
        }
    }
}
