import {
  type PenaltyContext,
  type PenaltyDefinition,
  parameter,
  type Schema,
  SparsefitError,
} from '@sparsefit/core';
import { cappedL1, type Knot, modifiedBridge, modifiedLog } from './knotted';
import { bridge, l0, logarithm } from './powers';
import { mixRidge, type Shape } from './shape';
import { clippedLasso, mcp, scad, sparseRidge } from './splines';

const DEFAULT_KNOT_GAMMA = 3;
const DEFAULT_CLIPPED_SHARE = 0.1;

const alpha = parameter.number({
  description: 'mixes in a ridge: P(|β|; αλ) + ½(1 − α)λβ²',
  default: 1,
  above: 0,
  atMost: 1,
});

function define<Params>(
  name: string,
  description: string,
  parameters: Schema<Params>,
  create: (parameters: Params, context: PenaltyContext) => Shape,
): PenaltyDefinition {
  return {
    name,
    description,
    parameters: { ...parameters, alpha },
    create(given: Params & { alpha: number }, context) {
      const shape = mixRidge(create(given, context), given.alpha);
      // A plugin that builds on these penalties may ask for the range by either name.
      return { ...shape, bendRange: shape.curvatureRange };
    },
  };
}

function refuseBoth(name: string, given: Record<string, number | undefined>): void {
  if (Object.values(given).includes(undefined)) return;
  const [first, second] = Object.keys(given);
  throw new SparsefitError(
    'invalid-option',
    `Give "${first}" or "${second}" in penalty "${name}", not both.`,
  );
}

/** A penalty that is the lasso up to a knot: a fixed one, named `key`, or one at γλ/2. */
function defineKnotted(
  name: string,
  description: string,
  key: string,
  create: (knot: Knot) => Shape,
): PenaltyDefinition {
  return define<Record<string, number | undefined>>(
    name,
    description,
    {
      [key]: parameter.number({
        description: 'a fixed τ, on the standardized scale',
        optional: true,
        above: 0,
      }),
      gamma: parameter.number({
        description: `sets τ = γλ/2; ${DEFAULT_KNOT_GAMMA} unless "${key}" is given`,
        optional: true,
        above: 0,
      }),
    },
    ({ [key]: fixed, gamma }, context) => {
      refuseBoth(name, { [key]: fixed, gamma });
      if (fixed === undefined) return create((lambda) => ((gamma ?? DEFAULT_KNOT_GAMMA) * lambda) / 2);
      const tau = fixed / (context.coefficientScale?.() ?? 1);
      return create(() => tau);
    },
  );
}

function concavity(above: number, usual: number): Schema<{ gamma: number }> {
  return {
    gamma: parameter.number({ description: 'the larger, the nearer the lasso', default: usual, above }),
  };
}

export const penalties: readonly PenaltyDefinition[] = [
  define<{ gamma: number }>(
    'mcp',
    'slope (λ − |β|/γ)₊: leaves coefficients beyond γλ unshrunk',
    concavity(1, 3),
    ({ gamma }) => mcp(gamma),
  ),
  define<{ gamma: number }>(
    'scad',
    'the lasso up to λ, then a slope that falls to 0 at γλ',
    concavity(2, 3.7),
    ({ gamma }) => scad(gamma),
  ),
  defineKnotted('capped-l1', 'λ·min(|β|, τ)', 'cap', cappedL1),
  define<{ gamma: number; kappa?: number; share?: number }>(
    'clipped-lasso',
    'slope max(λ − |β|/γ, κ): selects like MCP, and shrinks like a small lasso',
    {
      ...concavity(1, 2.1),
      kappa: parameter.number({
        description: 'a fixed κ; at λ ≤ κ the penalty is the lasso',
        optional: true,
        atLeast: 0,
      }),
      share: parameter.number({
        description: `sets κ = share·λ; ${DEFAULT_CLIPPED_SHARE} unless "kappa" is given`,
        optional: true,
        atLeast: 0,
        atMost: 1,
      }),
    },
    ({ gamma, kappa, share }) => {
      refuseBoth('clipped-lasso', { kappa, share });
      return clippedLasso(gamma, (lambda) =>
        Math.min(lambda, kappa ?? (share ?? DEFAULT_CLIPPED_SHARE) * lambda),
      );
    },
  ),
  define<{ gamma: number; kappa: number }>(
    'sparse-ridge',
    'slope max(λ − |β|/γ, κ|β|): selects like MCP, and shrinks like ridge',
    {
      ...concavity(1, 2.1),
      kappa: parameter.number({ description: 'the ridge on large coefficients', default: 0.01, atLeast: 0 }),
    },
    ({ gamma, kappa }) => sparseRidge(gamma, kappa),
  ),
  defineKnotted('modified-log', 'slope λ·min(1, τ/|β|)', 'knot', modifiedLog),
  defineKnotted('modified-bridge', 'slope λ·min(1, √(τ/|β|))', 'knot', modifiedBridge),
  define<{ gamma: number }>(
    'log',
    '(λ/γ)·ln(1 + γ|β|)',
    { gamma: parameter.number({ description: 'the smaller, the nearer the lasso', default: 1, atLeast: 0 }) },
    ({ gamma }) => logarithm(gamma),
  ),
  define<{ q: number }>(
    'bridge',
    'λ|β|^q: sparse for q ≤ 1, convex for q ≥ 1',
    { q: parameter.number({ description: 'the power', default: 0.5, above: 0, atMost: 2 }) },
    ({ q }) => bridge(q),
  ),
  define<object>('l0', 'λ for each nonzero coefficient', {}, () => l0),
];
