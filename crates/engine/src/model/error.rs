//! Defines the error type that every refused request returns.

/// Why a request was refused. Its message names the cause and what would be accepted.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    message: String,
}

// The type is public in the `netchurn` crate, and these methods are not.
#[doc(hidden)]
impl Error {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into() }
    }

    /// `name` was given as `text` where `expected` was needed.
    pub fn invalid(name: &str, expected: &str, text: &str) -> Self {
        let given = if text.trim().is_empty() { "empty".into() } else { quote(text) };
        Self::new(format!("{name} must be {expected}, not {given}"))
    }

    /// Adds an explanation to the end of this error's message.
    pub fn because(self, reason: &str) -> Self {
        Self::new(format!("{}: {reason}", self.message))
    }

    /// `name` is none of the `known` ones.
    pub fn unknown(name: &str, known: &[&str]) -> Self {
        let start: String = name.to_ascii_lowercase().chars().take(20).collect();
        let nearest = known.iter().map(|known| (strsim::osa_distance(&start, known), known)).min();
        let hint = match nearest {
            Some((distance, known)) if distance <= known.len() / 3 + 1 && known.len() > 1 => {
                format!("did you mean {known}?")
            }
            _ => format!("the names are {}", known.join(", ")),
        };
        Self::new(format!("{} is not a parameter: {hint}", quote(name)))
    }

    pub fn out_of_memory() -> Self {
        Self::new("there is not enough memory for this network: choose a smaller n or c")
    }
}

/// A user's text, shortened and without control characters, fit for a message on any terminal.
pub fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown: String =
        text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    let cut = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    format!("“{shown}{cut}”")
}
