//! Rounding, formatting and totals.

use crate::syntax::Function;

/// XPath's `string()` of a number: the shortest digits that identify it, never an exponent.
pub fn format_number(number: f64) -> String {
    match number {
        f64::INFINITY => "Infinity".to_owned(),
        f64::NEG_INFINITY => "-Infinity".to_owned(),
        0.0 => "0".to_owned(),
        _ => number.to_string(),
    }
}

/// XPath's `round()`: halves go up, and the sign of zero is kept.
pub(crate) fn round(number: f64) -> f64 {
    let floor = number.floor();
    (if number - floor >= 0.5 { floor + 1.0 } else { floor }).copysign(number)
}

/// Accumulates `sum()`, `min()`, `max()` or `avg()`.
pub(crate) struct Totals {
    function: Function,
    total: f64,
    count: u64,
}

impl Totals {
    pub fn new(function: Function) -> Totals {
        Totals { function, total: 0.0, count: 0 }
    }

    pub fn add(&mut self, number: f64) {
        self.total = match self.function {
            Function::Min | Function::Max if self.count == 0 || number.is_nan() => number,
            Function::Min if number < self.total => number,
            Function::Max if number > self.total => number,
            Function::Min | Function::Max => self.total,
            _ => self.total + number,
        };
        self.count += 1;
    }

    pub fn result(&self) -> f64 {
        match self.function {
            Function::Sum => self.total,
            _ if self.count == 0 => f64::NAN,
            Function::Avg => self.total / self.count as f64,
            _ => self.total,
        }
    }
}
