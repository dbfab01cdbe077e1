/** In simulations under normal noise, 95% intervals covered 0.5 to 0.9 below this many rows per coefficient. */
const ROWS_PER_COEFFICIENT = 5;
/** Between the quartiles the rows on both sides inform a fit, and the normal law sets in far sooner. */
const CENTRAL_LEVEL = 0.25;

/**
 * A warning, if too few rows lie beyond a fit at a tail level τ for normal or bootstrap intervals to hold.
 * `beyond` counts those rows, and `remedy` is a sentence that ends the message.
 */
export function thinTailWarnings(
  tau: number,
  beyond: number,
  coefficients: number,
  remedy: string,
): string[] {
  const needed = ROWS_PER_COEFFICIENT * (coefficients + 1);
  if (Math.min(tau, 1 - tau) >= CENTRAL_LEVEL || Math.round(beyond) >= needed) return [];
  return [
    `Only about ${Math.round(beyond)} rows lie beyond the fit at τ = ${tau}, where ${needed} are needed, so intervals ` +
      `may cover far less often than stated, and p-values may be too small. ${remedy}`,
  ];
}
