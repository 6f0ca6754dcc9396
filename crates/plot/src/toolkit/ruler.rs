//! Says how wide a text is.

/// Gives the width of a text, in units of its type size.
#[derive(Clone, Copy, Debug)]
pub struct Ruler(pub fn(&str) -> f64);

impl Ruler {
    /// For an SVG, whose reader chooses the font. No letter of a common sans-serif font is wider,
    /// since these are the widths of the widest two, DejaVu Sans and Verdana, rounded up.
    pub const ANY_FONT: Self = Self(|text| {
        let width = |letter| match letter {
            'i' | 'l' => 0.28,
            ' ' | '\u{202f}' | '.' | ',' | '’' | 'f' | 'j' => 0.37,
            'r' | 't' | '(' | ')' | '/' | ':' | ';' | '-' | '¹' | '⁰' | '⁸' => 0.46,
            'c' | 's' | 'z' => 0.55,
            'm' | 'M' | 'W' => 0.99,
            'w' | 'A'..='Z' | '=' | '−' | '÷' | '≈' | '→' | '↑' => 0.84,
            'a'..='z' | '0'..='9' | 'γ' | '*' | '_' => 0.64,
            _ => 1.08,
        };
        text.chars().map(width).sum()
    });
}

impl Default for Ruler {
    fn default() -> Self {
        Self::ANY_FONT
    }
}

impl PartialEq for Ruler {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::fn_addr_eq(self.0, other.0)
    }
}
