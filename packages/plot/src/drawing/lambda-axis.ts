import * as Plot from '@observablehq/plot';
import { HIGHLIGHT, LABEL_OFFSET, WIDTH } from './figure';
import type { FigureOptions } from './input';
import { formatTick } from './text';

/** Round values from `high` down to `low`, as finely spaced as `most` of them allow. */
function logTicks(low: number, high: number, most: number): number[] {
  const top = Math.floor(Math.log10(high));
  const powers = Array.from({ length: top - Math.floor(Math.log10(low)) + 1 }, (_, k) => top - k);
  const choices = [[9, 8, 7, 6, 5, 4, 3, 2, 1], [5, 2, 1], [3, 1], [1]].map((leads) =>
    powers
      .flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)))
      .filter((tick) => tick >= low && tick <= high),
  );
  const decades = choices[3];
  const ticks =
    (high < 5 * low ? choices : choices.slice(1)).find(({ length }) => length <= most) ??
    decades.filter((_, k) => k % Math.ceil(decades.length / most) === 0);
  return ticks.length > 1 ? ticks : [high, low];
}

/**
 * λ falls from left to right on a log scale, so the models grow. A path that ends at 0 gets a scale that
 * turns linear below its last positive λ.
 */
export function lambdaAxis(lambda: readonly number[], { width = WIDTH }: FigureOptions): Plot.ScaleOptions {
  const positive = lambda.filter((value) => value > 0 && value < Infinity);
  const high = positive.reduce((most, value) => Math.max(most, value), 0);
  const low = positive.reduce((least, value) => Math.min(least, value), high);
  const shared = {
    label: 'λ (weaker penalty →)',
    labelOffset: LABEL_OFFSET,
    labelAnchor: 'center',
    labelArrow: 'none',
    tickFormat: (value: number) => formatTick(Number(value.toPrecision(3))),
  } as const;
  if (high === 0) return { ...shared, type: 'linear', domain: [1, -1], ticks: [0] };
  const ticks = low === high ? [high] : logTicks(low, high, Math.max(3, Math.floor(width / 85)));
  if (lambda.includes(0)) {
    const apart = ticks.filter((tick) => Math.log1p(tick / low) > Math.log1p(high / low) / 8);
    return { ...shared, type: 'symlog', constant: low, domain: [high, 0], ticks: [...apart, 0] };
  }
  return { ...shared, type: 'log', domain: low === high ? [2 * high, high / 2] : [high, low], ticks };
}

/** Enough values of λ, from `high` to `low`, to draw a curve smoothly on that axis. The knots are among them. */
export function fillBetween(knots: readonly number[]): number[] {
  const high = knots[0];
  const low = knots.findLast((value) => value > 0) ?? 0;
  const steps = Array.from({ length: 120 }, (_, k) => (k + 0.5) / 120);
  const logarithmic = low > 0 ? steps.map((share) => high * (low / high) ** share) : [];
  const linear = knots.at(-1) === 0 ? [0.8, 0.6, 0.4, 0.2].map((share) => share * low) : [];
  return [...new Set([...knots, ...logarithmic.filter((value) => value < high), ...linear])].sort(
    (a, b) => b - a,
  );
}

/** The line at the chosen λ. A λ beyond the axis is drawn at its end. */
export function chosenMark(lambda: number | undefined, axis: Plot.ScaleOptions): Plot.Markish {
  if (lambda === undefined) return null;
  const [high, low] = axis.domain as number[];
  return Plot.ruleX([Math.min(high, Math.max(low, lambda))], {
    stroke: HIGHLIGHT,
    strokeWidth: 1.5,
    className: 'chosen',
  });
}
