import {
  type AnyLossSpec,
  createRandom,
  type Data,
  type Engine,
  type Loss,
  type Problem,
  responseTypeOf,
} from '@sparsefit/core';
import type { Findings } from './findings';

/** Lends the problem of the loss on these data. */
type Open = <Result>(data: Data, use: (problem: Problem) => Result) => Result;

/** A row of this relative weight must have next to no say. */
const TINY_WEIGHT = 1e-9;
const DESCENT_STEPS = 40;

function lossAt(loss: Loss, predictor: Float64Array): number {
  return loss.kind === 'smooth'
    ? loss.evaluate(predictor, new Float64Array(predictor.length))
    : loss.value(predictor);
}

/** The score of a predictor, or nothing for a family that gives none. */
function scoreAt(
  { family, loss, observed }: Problem,
  predictor: Float64Array,
  changes = {},
): number | undefined {
  const rows = (loss.outputs && family.recode?.(observed, loss.outputs)) || observed;
  return family.score?.({ ...rows, ...changes }, predictor.slice());
}

/** The same predictor for every problem of one size. */
function randomPredictor({ design }: Problem, seed = 2): Float64Array {
  return Float64Array.from({ length: design.rows }, createRandom(seed).normal);
}

/** A predictor that fits much better than `start`, by steepest descent with each row free. */
function improved({ loss, weights }: Problem, start: Float64Array): Float64Array {
  if (loss.kind !== 'smooth') return start.map((eta, i) => 0.1 * eta + 0.9 * loss.response[i]);
  let best = start;
  const gradient = new Float64Array(start.length);
  for (let step = 0, length = 1; step < DESCENT_STEPS; step++) {
    const value = loss.evaluate(best, gradient);
    const trial = best.map((eta, i) => eta - (length * gradient[i]) / weights[i]);
    const better = lossAt(loss, trial) < value;
    if (better) best = trial;
    length *= better ? 2 : 0.25;
  }
  return best;
}

function checkScore(problem: Problem, findings: Findings): void {
  const poor = randomPredictor(problem);
  const [worse, better] = [poor, improved(problem, poor)].map((predictor) => scoreAt(problem, predictor));
  if (worse === undefined || better === undefined) return;
  findings.require(
    better < worse,
    'score must be smaller for a better fit',
    () => `it is ${worse} for a random predictor, and ${better} for one near the data`,
  );
  const offset = randomPredictor(problem, 3).subarray(0, problem.observed.rows);
  findings.require(
    scoreAt(problem, poor, { offset }) === scoreAt(problem, poor, { offset: undefined }),
    'score must not add the offset, which the predictor already includes',
    () => 'it changes with observed.offset at the same predictor',
  );
}

/** A loss may set its own constants from a fit with the offset, so it fails only if it is nearer to a shifted value. */
function checkOffset(open: Open, data: Data, rows: number, findings: Findings): void {
  const offset = Array.from({ length: rows }, (_, i) => (i % 3) - 1);
  const found = open({ ...data, offset }, (problem) =>
    // Core has already taken the offset out of the y of a loss of the residuals.
    // A loss with a reference output reads the offset to hold that output at it.
    problem.family.residualBased || typeof problem.loss.reference === 'number'
      ? undefined
      : lossAt(problem.loss, randomPredictor(problem)),
  );
  if (found === undefined) return;
  const [right, ...shifted] = open({ ...data, offset: undefined }, (problem) =>
    [0, 1, -1].map((sign) =>
      lossAt(
        problem.loss,
        randomPredictor(problem).map((eta, i) => eta + sign * offset[i % rows]),
      ),
    ),
  );
  findings.require(
    shifted.every((value) => Math.abs(found - right) <= Math.abs(found - value)),
    'the loss must not add the offset, which the predictor already includes',
    () => `at one predictor it is ${right} without an offset, and ${found} with one`,
  );
}

function checkWeights(open: Open, data: Data, rows: number, findings: Findings): void {
  const weights = Array.from({ length: rows }, (_, i) => (i % 2 ? TINY_WEIGHT : 1));
  open({ ...data, weights }, (problem) => {
    const predictor = randomPredictor(problem);
    const moved = predictor.map((eta, i) => eta + ((i % rows) % 2));
    const measures = {
      'the loss': (at: Float64Array) => lossAt(problem.loss, at),
      score: (at: Float64Array) => scoreAt(problem, at) ?? 0,
    };
    for (const [name, measure] of Object.entries(measures)) {
      const [before, after] = [measure(predictor), measure(moved)];
      findings.require(
        Math.abs(after - before) <= Math.sqrt(TINY_WEIGHT) * Math.abs(before),
        `${name} must weigh each row by observed.weights`,
        () => `rows of almost no weight move it from ${before} to ${after}`,
      );
    }
  });
}

/** Whether a change of the units of y and η multiplies the loss by a constant other than 1. */
function hasUnits(open: Open, data: Data, { observed }: Problem): boolean {
  if (observed.responses > 1) return false;
  const [plain, scaled] = [1, 10].map((unit) =>
    open({ ...data, y: Float64Array.from(data.y as ArrayLike<number>, (value) => unit * value) }, (problem) =>
      [2, 3].map((seed) =>
        lossAt(
          problem.loss,
          randomPredictor(problem, seed).map((eta) => unit * eta),
        ),
      ),
    ),
  );
  const [first, second] = plain.map((value, k) => scaled[k] / value);
  return Math.abs(first - second) <= 1e-9 * first && Math.abs(first - 1) > 1e-3;
}

/** Criteria compare −2 ln L between models, and a change of units multiplies all their deviances by one constant. */
function checkLikelihood(open: Open, data: Data, problem: Problem, findings: Findings): void {
  const { family, loss, observed, outputs } = problem;
  // A loss that gives only `dispersion` has put its units there.
  if (
    family.frequencyWeights ||
    responseTypeOf(family) !== 'real' ||
    (loss.dispersion && !family.minusTwoLogLikelihood)
  )
    return;
  if (!family.residualBased && !hasUnits(open, data, problem)) return;
  const at = (deviance: number): number =>
    family.minusTwoLogLikelihood?.(deviance, observed.rows, outputs) ?? deviance * observed.rows;
  const [gain, scaled] = [1, 100].map((unit) => at(2 * unit) - at(unit));
  findings.require(
    gain > 0 && Math.abs(scaled - gain) <= 1e-9 * gain,
    'minusTwoLogLikelihood must keep AIC and BIC free of the units of y, as rows·ln(meanDeviance) does',
    () => `halving the deviance gains ${gain}, but ${scaled} in other units`,
  );
}

/** Checks what the certificate cannot, since it trusts the loss: the offset, the weights, the score and the likelihood. */
export function checkFamily(engine: Engine, loss: AnyLossSpec, given: Data, findings: Findings): void {
  const open: Open = (data, use) => engine.withProblem(data, { loss, responseScale: 1 }, use);
  const data = { ...given, weights: undefined };
  const rows = open(data, (problem) => {
    // An author may check `bind` alone, before writing the parts that choose λ.
    if (typeof problem.family.score === 'function') {
      checkScore(problem, findings);
      checkLikelihood(open, data, problem, findings);
    }
    return problem.observed.rows;
  });
  checkOffset(open, data, rows, findings);
  checkWeights(open, data, rows, findings);
}
