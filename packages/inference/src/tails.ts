import { bisect } from '@sparsefit/core/numerics';
import betaln from '@stdlib/math-base-special-betaln';
import erfcx from '@stdlib/math-base-special-erfcx';
import gammaln from '@stdlib/math-base-special-gammaln';

// Logarithms of upper tails. A spacing p-value is the ratio of two tails that may each underflow, and
// the libraries' log-CDFs of t and χ² take the logarithm too late for that.

const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

export function logNormalDensity(z: number): number {
  return -0.5 * z * z - LOG_ROOT_TWO_PI;
}

export function logNormalTail(z: number): number {
  if (z < 0) return Math.log1p(-Math.exp(logNormalTail(-z)));
  return Math.log(erfcx(z / Math.SQRT2) / 2) - 0.5 * z * z;
}

/** The z whose log tail is given. That function is concave, so Newton's steps from above never overshoot. */
export function normalQuantile(logTail: number): number {
  let z = Math.sqrt(-2 * logTail);
  for (let step = Infinity, count = 0; Math.abs(step) > 1e-9 * (1 + Math.abs(z)) && count < 100; count++) {
    const here = logNormalTail(z);
    const hazard =
      z < 0 ? Math.exp(logNormalDensity(z) - here) : Math.sqrt(2 / Math.PI) / erfcx(z / Math.SQRT2);
    step = (here - logTail) / hazard;
    z += step;
  }
  return z;
}

/** b(0) + a(1)/(b(1) + a(2)/(b(2) + …)), by Lentz's method. */
function continuedFraction(a: (k: number) => number, b: (k: number) => number): number {
  const tiny = 1e-300;
  let value = b(0) || tiny;
  let [upper, lower] = [value, 0];
  for (let k = 1, ratio = 0; Math.abs(ratio - 1) > 1e-15 && k < 1e6; k++) {
    upper = b(k) + a(k) / upper || tiny;
    lower = 1 / (b(k) + a(k) * lower || tiny);
    ratio = upper * lower;
    value *= ratio;
  }
  return value;
}

/** ln I_x(a, b), from ln x and ln(1 − x). */
function logBeta(a: number, b: number, logX: number, logRest: number, turned = false): number {
  const x = Math.exp(logX);
  if (!turned && x > (a + 1) / (a + b + 2)) return Math.log1p(-Math.exp(logBeta(b, a, logRest, logX, true)));
  const numerator = (k: number): number => {
    const m = k >> 1;
    return (x * (k % 2 ? -(a + m) * (a + b + m) : m * (b - m))) / ((a + k - 1) * (a + k));
  };
  return a * logX + b * logRest - betaln(a, b) - Math.log(a * continuedFraction(numerator, () => 1));
}

/** For t ≥ 0. The tail is ½·I_x(df/2, ½) at x = df/(df + t²). */
export function logStudentTail(t: number, df: number): number {
  const logOdds = 2 * Math.log(t) - Math.log(df);
  const softplus = (value: number): number => Math.max(value, 0) + Math.log1p(Math.exp(-Math.abs(value)));
  return logBeta(df / 2, 0.5, -softplus(logOdds), -softplus(-logOdds)) - Math.LN2;
}

export function logChiSquaredTail(statistic: number, df: number): number {
  const [a, x] = [df / 2, statistic / 2];
  if (x === Infinity) return -Infinity;
  const logFront = a * Math.log(x) - x - gammaln(a);
  if (x > a + 1)
    return (
      logFront -
      Math.log(
        continuedFraction(
          (k) => k * (a - k),
          (k) => x + 2 * k + 1 - a,
        ),
      )
    );
  let sum = 0;
  for (let k = 1, term = 1 / a; term > 1e-17 * sum; term *= x / (a + k++)) sum += term;
  return Math.log1p(-Math.exp(logFront) * sum);
}

/** The power of the χ² test: a Poisson mixture of central tails, at the central critical value. */
export function chiSquaredPower(level: number, df: number, noncentrality: number): number {
  const critical = bisect(
    (statistic) => logChiSquaredTail(statistic, df) > Math.log(level),
    0,
    2 * df - 4 * Math.log(level),
  );
  if (noncentrality === 0) return level;
  // The component along the signal alone then exceeds the critical value, except with a chance below Φ(−9) ≈ 1e-19.
  if (Math.sqrt(noncentrality) > Math.sqrt(critical) + 9) return 1;
  const mean = noncentrality / 2;
  const reach = 10 * Math.sqrt(mean) + 30;
  let power = 0;
  for (let k = Math.max(0, Math.floor(mean - reach)); k < mean + reach; k++)
    power += Math.exp(k * Math.log(mean) - mean - gammaln(k + 1) + logChiSquaredTail(critical, df + 2 * k));
  return Math.min(1, power);
}
