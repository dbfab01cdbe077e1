import {
  type EstimatorContext,
  type EstimatorDefinition,
  type MatrixInput,
  parameter,
  SparsefitError,
  type Vector,
  type Walk,
} from '@sparsefit/core';
import { maxAbs } from '@sparsefit/core/numerics';
import { gridFrom, Moments, selfCertified } from '../estimators/moments';
import { matrixParameter, readColumns } from '../read-matrix';
import { DualSimplex } from './dual-simplex';
import { certifyVertex, Lines, type Program } from './program';

interface Parameters {
  constraintFactor?: Vector;
  transform?: MatrixInput;
}

function plainProgram(moments: Moments, widths: Float64Array): Program {
  const lines = new Lines(moments.problem.workspace, moments.size, (j) => moments.column(j));
  return { rows: lines, columns: lines, target: moments.correlations, widths, costs: moments.factors };
}

/** For the objective ‖Pβ‖₁: β costs nothing, and each row of P adds a variable t and the equation Pβ − t = 0. */
function transformedProgram(
  moments: Moments,
  widths: Float64Array,
  transform: readonly Float64Array[],
): Program {
  const { size, problem } = moments;
  const total = size + transform[0].length;
  const sizes = transform[0].map((_, r) =>
    transform.reduce((most, column) => Math.max(most, Math.abs(column[r])), 0),
  );
  const entry = (r: number, j: number): number => transform[j][r] / (sizes[r] || 1);
  const padded = (head: Float64Array): Float64Array => {
    const line = new Float64Array(total);
    line.set(head);
    return line;
  };
  const row = (i: number): Float64Array =>
    i < size
      ? padded(moments.column(i))
      : new Float64Array(total).map((_, j) => (j < size ? entry(i - size, j) : j === i ? -1 : 0));
  const column = (j: number): Float64Array =>
    j < size
      ? padded(moments.column(j)).map((value, i) => (i < size ? value : entry(i - size, j)))
      : new Float64Array(total).map((_, i) => (i === j ? -1 : 0));
  return {
    rows: new Lines(problem.workspace, total, row),
    columns: new Lines(problem.workspace, total, column),
    target: padded(moments.correlations),
    widths: padded(widths),
    costs: new Float64Array(total).map((_, j) => (j < size ? 0 : sizes[j - size])),
  };
}

/** The path of the Dantzig selector. `transform` holds the columns of P, for the coordinates of the moments. */
export function dantzigWalk(
  moments: Moments,
  context: EstimatorContext,
  widths: Float64Array,
  transform?: readonly Float64Array[],
): Walk {
  const { problem, size, lengths } = moments;
  const program = transform ? transformedProgram(moments, widths, transform) : plainProgram(moments, widths);
  const simplex = new DualSimplex(program);
  // At a very large λ only the constraints of width 0 bind, and the residual correlations of that solution give λmax.
  const least = widths.reduce(
    (smallest, width) => (width > 0 ? Math.min(smallest, width) : smallest),
    Infinity,
  );
  const { support, beta } = simplex.solve((1e6 * maxAbs(program.target)) / least, problem.maxIterations);
  const fitted = program.columns.combine(support, beta);
  const top = maxAbs(widths.map((width, i) => width && (program.target[i] - fitted[i]) / width));

  return selfCertified(gridFrom(problem, context, top), (lambda) => {
    const vertex = simplex.solve(lambda, problem.maxIterations);
    problem.reportIterations(vertex.pivots);
    const values = new Float64Array(program.costs.length);
    const negligible = 1e-13 * maxAbs(vertex.beta);
    vertex.support.forEach((j, k) => {
      // A degenerate basis holds variables that are 0 but for rounding.
      if (Math.abs(vertex.beta[k]) <= negligible) vertex.beta[k] = 0;
      values[j] = vertex.beta[k];
    });
    const binding = vertex.tight.flatMap((column, k) =>
      column < size ? [{ column, multiplier: vertex.dual[k] / lengths[column] }] : [],
    );
    return {
      point: moments.point(values),
      priorError: certifyVertex(program, vertex, lambda),
      df: transform && binding.length + problem.design.columns - size,
      details: { binding },
    };
  });
}

/** Candès and Tao (2007). With a transform it is Program II of Alquier and Hebiri (Hebiri 2009, ch. 5). */
export const dantzig: EstimatorDefinition<Parameters> = {
  name: 'dantzig',
  description: 'the least ‖β‖₁ that leaves no column a correlation with the residuals above λ',
  parameters: {
    constraintFactor: parameter.numbers({
      description: "multiplies λ in each column's constraint; by default its penalty factor",
      optional: true,
      atLeast: 0,
    }),
    transform: matrixParameter('a matrix P, to minimize ‖Pβ‖₁ in place of ‖β‖₁'),
  },
  walk(problem, { constraintFactor, transform }, context) {
    const moments = new Moments(problem, context, 'dantzig');
    const { size, lengths, factors } = moments;
    if (constraintFactor && constraintFactor.length !== size) {
      throw new SparsefitError(
        'invalid-option',
        `"constraintFactor" has ${constraintFactor.length} entries, but x has ${size} columns. Give one per column.`,
        { option: 'constraintFactor' },
      );
    }
    return dantzigWalk(
      moments,
      context,
      constraintFactor ? lengths.map((length, j) => constraintFactor[j] / (length || 1)) : factors,
      transform &&
        readColumns(transform, 'transform', size).map((column, j) =>
          column.map((value) => lengths[j] && value / lengths[j]),
        ),
    );
  },
};
