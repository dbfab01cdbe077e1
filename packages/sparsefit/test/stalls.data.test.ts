import { external, externalJson } from '@sparsefit/testing';
import { fit } from 'sparsefit';
import { expect, test } from 'vitest';

test.each([
  ['scad', 0.5],
  ['mcp', 0.5],
  ['scad', 0.1],
])('the smoothed quantile loss with %s at τ = %f converges on Cars93', (penalty, tau) => {
  expect(fit(externalJson('cars93'), { loss: { name: 'smoothed-quantile', tau }, penalty }).warnings).toEqual(
    [],
  );
});

test('the first pulse of the ionosphere data, which separates 38 rows, does not end an MCP path', () => {
  const path = fit(external('ionosphere', 'Class'), { loss: 'binomial', penalty: 'mcp' });
  expect([path.length, path.model(99).details.divergent]).toEqual([100, ['V1']]);
});
