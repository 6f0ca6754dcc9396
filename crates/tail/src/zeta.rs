//! Computes the Hurwitz zeta function, the sum that normalises a discrete power law.

use libm::pow;

/// qˢ times Hurwitz's ζ(s, q), which unlike ζ itself never underflows. Euler–Maclaurin summation,
/// good to 1e-10.
pub fn scaled_zeta(s: f64, q: f64) -> f64 {
    const BERNOULLI: [f64; 4] = [1.0 / 12.0, -1.0 / 720.0, 1.0 / 30_240.0, -1.0 / 1_209_600.0];
    let (mut sum, mut k, mut term) = (0.0, q, 1.0);
    while k < 2.0 * s + 10.0 {
        sum += term;
        k += 1.0;
        term = pow(k / q, -s);
        if term < 1e-17 {
            return sum;
        }
    }
    let (mut rest, mut derivative) = (k / (s - 1.0) + 0.5, s / k);
    for (order, coefficient) in (1..).step_by(2).map(f64::from).zip(BERNOULLI) {
        rest += coefficient * derivative;
        derivative *= (s + order) * (s + order + 1.0) / (k * k);
    }
    sum + term * rest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zeta_matches_known_values() {
        let pi = std::f64::consts::PI;
        assert!((scaled_zeta(2.0, 1.0) - pi.powi(2) / 6.0).abs() < 1e-10);
        assert!((scaled_zeta(4.0, 2.0) / 16.0 - (pi.powi(4) / 90.0 - 1.0)).abs() < 1e-10);
    }
}
