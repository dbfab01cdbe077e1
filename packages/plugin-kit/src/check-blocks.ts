import type { BlockPenalty, ProximalPenalty, Random } from '@sparsefit/core';
import { type Findings, matchesSlope } from './findings';
import { logUniform } from './sample';

/** One block, with λ values that differ by member unless the penalty says that they cannot. */
interface Trial {
  readonly block: number;
  readonly lambdas: Float64Array;
  readonly random: Random;
  readonly findings: Findings;
}

const takesAnyFactors = ({ penaltyFactors = 'per-member' }: BlockPenalty): boolean =>
  penaltyFactors === 'per-member';

function checkValue(penalty: BlockPenalty, { block, lambdas, random, findings }: Trial): void {
  const [values, other] = [0, 1].map(() => lambdas.map((lambda) => lambda * random.normal()));
  const at = (point: Float64Array, given = lambdas): number => penalty.value(point, given, block);
  const where = (): string => `in block ${block}, at b = [${values}], λ = [${lambdas}]`;
  const value = at(values);
  findings.require(at(values.map(() => 0)) === 0, 'value must be 0 at 0', where);
  const middle = at(values.map((entry, k) => (entry + other[k]) / 2));
  findings.require(
    !penalty.convex || 2 * middle <= (value + at(other)) * (1 + 1e-12),
    'a convex penalty must lie below its chords',
    where,
  );
  if (!takesAnyFactors(penalty)) return;
  // The member is raised above all the others and lowered below them, so that a penalty may use their largest or least.
  const member = random.integer(lambdas.length);
  findings.require(
    value === 0 ||
      [1e-3, 1e3].some((factor) => at(values, lambdas.with(member, factor * lambdas[member])) !== value),
    "value must use each member's λ, or the penalty must declare penaltyFactors: 'per-block'",
    () => `lambdas[${member}] changes nothing ${where()}`,
  );
}

function checkProx(penalty: ProximalPenalty, { block, lambdas, random, findings }: Trial): Float64Array {
  const curvature = logUniform(random, 0.1, 5);
  const z = lambdas.map(() => random.normal());
  const where = (): string => `in block ${block}, at z = [${z}], curvature = ${curvature}, λ = [${lambdas}]`;
  const objective = (b: Float64Array): number => {
    const image = b.slice();
    penalty.metric?.(b, block, image);
    return b.reduce(
      (sum, value, k) => sum + value * (0.5 * curvature * image[k] - z[k]),
      penalty.value(b, lambdas, block),
    );
  };
  // NaN exposes an entry that is not written.
  const found = z.map(() => Number.NaN);
  penalty.prox(z.slice(), curvature, lambdas, block, found);
  const rivals = [z.map(() => 0), z.map((value) => value / curvature)];
  for (const reach of [1e-4, 1e-2, 1])
    rivals.push(
      found.map((value) => value + reach * random.normal()),
      found.map((value) => value * (1 + reach)),
      found.map((value) => value * (1 - reach)),
    );
  const unbeaten = rivals.every((rival) => objective(found) <= objective(rival) + 1e-11);
  findings.require(unbeaten, 'prox must be the global minimizer', where);
  const dualNorm = penalty.dualNorm?.(z, lambdas, block) ?? Infinity;
  findings.require(
    dualNorm > 1 - 1e-9 || found.every((value) => value === 0),
    'dualNorm must be above 1 wherever the prox is not 0',
    where,
  );
  if (penalty.bounded) {
    const [lower, upper, within] = [-0.1, 0.2, 0].map((bound) => z.map(() => bound));
    penalty.prox(z.slice(), curvature, lambdas, block, within, { lower, upper });
    const inside = within.every((value, k) => value >= lower[k] && value <= upper[k]);
    findings.require(inside, 'a bounded prox must keep within its bounds', where);
  }
  return found;
}

/** Along a direction that stays on the face of `values`. */
function checkFace(
  penalty: BlockPenalty,
  values: Float64Array,
  { block, lambdas, random, findings }: Trial,
): void {
  const size = Math.max(...values.map(Math.abs));
  const face = size > 0 ? penalty.face?.(values, lambdas, block) : undefined;
  if (!face) return;
  const moves = lambdas.map(() => random.normal());
  const direction = values.map((_, k) => (moves[face.variables[k]] ?? 0) * (face.rates?.[k] ?? 1));
  const slope = direction.reduce((sum, rate, k) => (rate === 0 ? sum : sum + rate * face.gradient[k]), 0);
  const along = (shift: number): number =>
    penalty.value(
      values.map((value, k) => value + shift * direction[k]),
      lambdas,
      block,
    );
  findings.require(
    matchesSlope(along, 1e-7 * size, slope, Math.max(...lambdas)),
    "a face's gradient must be the slope of value",
    () => `in block ${block}, at b = [${values}], λ = [${lambdas}]`,
  );
}

/** One random trial of each rule for a block penalty. */
export function checkBlocks(penalty: BlockPenalty, random: Random, findings: Findings): void {
  const members = penalty.blocks.flatMap((block) => [...block]);
  findings.require(
    new Set(members).size === members.length,
    'blocks must not overlap',
    () => `they hold [${members}]`,
  );
  const block = random.integer(penalty.blocks.length);
  const lambda = logUniform(random, 0.02, 5);
  const lambdas = Float64Array.from(penalty.blocks[block], () =>
    takesAnyFactors(penalty) ? lambda * logUniform(random, 0.5, 2) : lambda,
  );
  const trial = { block, lambdas, random, findings };
  checkValue(penalty, trial);
  if (!penalty.tangent) {
    checkFace(penalty, checkProx(penalty, trial), trial);
    return;
  }
  // The tangent's prox only ever gets the λ values that the tangent itself writes.
  const values = lambdas.map((each) => 0.3 * each * random.normal());
  const slopes = new Float64Array(values.length);
  penalty.tangent.lambdas(values, lambdas, block, slopes);
  const convex = penalty.tangent.penalty;
  checkProx(convex, { ...trial, lambdas: slopes });
  const direction = values.map(() => random.normal());
  const moved = (shift: number): Float64Array => values.map((value, k) => value + shift * direction[k]);
  findings.require(
    matchesSlope(
      (shift) => penalty.value(moved(shift), lambdas, block) - convex.value(moved(shift), slopes, block),
      1e-6 * Math.min(...values.map(Math.abs)),
      0,
      10 * Math.max(lambda, ...slopes),
    ),
    'the tangent must have the slope of value',
    () => `in block ${block}, at b = [${values}], λ = [${lambdas}]`,
  );
  checkFace(penalty, values, trial);
}
