import { formatNumber } from '@sparsefit/plot';
import { useMemo } from 'preact/hooks';
import { HeadRow, Scroller } from '../controls/card';
import type { Fit } from '../worker/session';

const MAX_ROWS = 200;

/** The columns in the order in which they enter the path, so that rows stay in place while λ moves. */
function arrange({ models, columnScales }: Fit, output: number): { order: number[]; largest: number } {
  const entry = columnScales.map(() => models.length);
  const peak = columnScales.map(() => 0);
  models.forEach(({ outputs }, index) => {
    outputs[output].coefficients.forEach((value, j) => {
      if (value !== 0) entry[j] = Math.min(entry[j], index);
      peak[j] = Math.max(peak[j], Math.abs(value) * columnScales[j]);
    });
  });
  const order = [...entry.keys()].sort((a, b) => entry[a] - entry[b] || peak[b] - peak[a]);
  return { order, largest: peak.reduce((most, size) => Math.max(most, size), 0) || 1 };
}

export function Coefficients({ fit, index, output }: { fit: Fit; index: number; output: number }) {
  const { order, largest } = useMemo(() => arrange(fit, output), [fit, output]);
  const { intercept, coefficients } = fit.models[index].outputs[output];
  const listed = order.length > MAX_ROWS ? order.filter((j) => coefficients[j] !== 0) : order;
  const shown = listed.slice(0, MAX_ROWS);
  const rows = shown.map((j) => {
    const share = (50 * coefficients[j] * fit.columnScales[j]) / largest;
    return (
      <tr key={j} class={coefficients[j] === 0 ? 'zero' : undefined}>
        <th scope="row">{fit.featureNames[j]}</th>
        <td>{formatNumber(coefficients[j])}</td>
        <td>
          <span class="bar" role="img" aria-label={formatNumber(coefficients[j] * fit.columnScales[j], 3)}>
            <i
              class={share < 0 ? 'negative' : undefined}
              style={{ left: `${50 + Math.min(0, share)}%`, width: `${Math.abs(share)}%` }}
            />
          </span>
        </td>
      </tr>
    );
  });
  return (
    <>
      <Scroller label="Coefficient table">
        <table class="coefficients">
          <HeadRow headings={['Column', 'Coefficient', 'Standardized']} />
          <tbody>
            {rows}
            <tr>
              <th scope="row">(intercept)</th>
              <td>{formatNumber(intercept)}</td>
              <td />
            </tr>
          </tbody>
        </table>
      </Scroller>
      {shown.length < order.length && (
        <p class="caption">
          {shown.length < listed.length
            ? `The first ${shown.length} of ${listed.length} that are not 0. The downloaded model has all.`
            : `The other ${order.length - shown.length} coefficients are 0.`}
        </p>
      )}
    </>
  );
}
