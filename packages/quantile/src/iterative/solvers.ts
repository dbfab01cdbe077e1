import { lassoPenalty, type Problem, parameter, type SolverDefinition } from '@sparsefit/core';
import { isSmoothed } from '../smoothed/loss';
import { checkAdmm, increasingAdmm, smoothedAdmm } from './admm';
import { checkDescent } from './check-descent';
import { withFinish } from './finish';
import { majorizeMinimize } from './mm';
import { MAX_COLUMNS } from './normal-equations';
import { smoothedDescent } from './smoothed-descent';

type Finish = { finish: boolean };

const HANDOVER = 200;

export const finishParameter = parameter.boolean({
  description: 'hand the last iterate to the default solver, which makes it exact',
  default: true,
});

const sigmaParameter = (value: number): ReturnType<typeof parameter.number> =>
  parameter.number({
    description: 'the weight of the constraint, times the size of the residuals',
    default: value,
    atLeast: 1e-8,
    atMost: 1e8,
  });

function penaltyRefusal({ term: { penalty } }: Problem): string | undefined {
  if (penalty.kind === 'block') return 'it needs a penalty on each coefficient separately';
  return penalty.derivative(0, 1) === Infinity ? 'it needs a penalty with a finite slope at 0' : undefined;
}

function checkRefusal(problem: Problem): string | undefined {
  const { loss } = problem;
  if (loss.kind === 'piecewise-linear' && loss.pieces) return penaltyRefusal(problem);
  return 'it needs a check loss, such as "quantile" or "composite-quantile"';
}

function smoothedRefusal(problem: Problem): string | undefined {
  return isSmoothed(problem.loss) ? penaltyRefusal(problem) : 'it needs the loss "smoothed-quantile"';
}

const mm: SolverDefinition<Finish> = {
  name: 'quantile-mm',
  description: 'reweighted least squares on a perturbed check loss (Hunter and Lange 2000)',
  parameters: { finish: finishParameter },
  refusal: (problem) =>
    checkRefusal(problem) ??
    (problem.slopes > MAX_COLUMNS
      ? `it factors a p × p matrix, and takes ${MAX_COLUMNS} columns at most`
      : undefined),
  start: (problem, { finish }, engine) =>
    withFinish(engine, problem, majorizeMinimize(problem), { finish, handover: HANDOVER, coldStart: true }),
};

const descent: SolverDefinition<Finish> = {
  name: 'quantile-descent',
  description: 'coordinate descent on the check loss (Gao 2015), which stalls unless it is finished',
  parameters: { finish: finishParameter },
  refusal(problem): string | undefined {
    const { penalty } = problem.term;
    const curved = penalty.convex && penalty !== lassoPenalty;
    return checkRefusal(problem) ?? (curved ? 'it needs the lasso or a concave penalty' : undefined);
  },
  start: (problem, { finish }, engine) =>
    withFinish(engine, problem, checkDescent(problem), { finish, handover: HANDOVER }),
};

const admm: SolverDefinition<Finish & { sigma: number }> = {
  name: 'quantile-admm',
  description: 'ADMM on the check loss (Gao 2015)',
  parameters: { finish: finishParameter, sigma: sigmaParameter(1) },
  refusal: checkRefusal,
  start: (problem, { finish, sigma }, engine) =>
    withFinish(engine, problem, checkAdmm(problem, { sigma }), { finish, handover: HANDOVER }),
};

const increasing: SolverDefinition<Finish & { sigma: number; growth: number }> = {
  name: 'increasing-admm',
  description:
    'ADMM with a growing penalty parameter, for MCP and SCAD on the check loss (Mirzaeifard and others 2022)',
  parameters: {
    finish: finishParameter,
    sigma: sigmaParameter(3),
    growth: parameter.number({
      description: 'the factor by which σ grows each step',
      default: 1.001,
      atLeast: 1,
      atMost: 2,
    }),
  },
  refusal: checkRefusal,
  start: (problem, { finish, ...steps }, engine) =>
    withFinish(engine, problem, increasingAdmm(problem, steps), { finish, handover: 1000, coldStart: true }),
};

const smoothDescent: SolverDefinition<Finish> = {
  name: 'smoothed-descent',
  description: 'guarded Newton steps in each coordinate of the smoothed check loss (Tan, Wang and Zhou 2022)',
  parameters: { finish: finishParameter },
  refusal: smoothedRefusal,
  start: (problem, { finish }, engine) =>
    withFinish(engine, problem, smoothedDescent(problem), { finish, handover: HANDOVER }),
};

const smoothAdmm: SolverDefinition<Finish & { sigma: number }> = {
  name: 'smoothed-admm',
  description: 'ADMM on the smoothed check loss (Tan, Wang and Zhou 2022)',
  parameters: { finish: finishParameter, sigma: sigmaParameter(0.5) },
  refusal: smoothedRefusal,
  start: (problem, { finish, sigma }, engine) =>
    withFinish(engine, problem, smoothedAdmm(problem, { sigma }), { finish, handover: HANDOVER }),
};

/** The papers' algorithms. None has a priority, so each runs only by name. */
export const iterativeSolvers: readonly SolverDefinition[] = [
  mm,
  descent,
  admm,
  increasing,
  smoothDescent,
  smoothAdmm,
];
