import { type ColumnMajor, type StatedModel, simulateColumns } from '@sparsefit/testing';
import { inverse, Matrix } from 'ml-matrix';
import { fit } from 'sparsefit';
import { NEIGHBOURS, simulateNeighbours } from '../neighbours';
import { logGrid, type Row, type RPeer } from '../row';

const SIZE = 5;

function inner(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The largest violation of a group's first-order conditions, in its dual norm and over √K. */
function groupCheck(
  { rows, columns, values }: ColumnMajor,
  y: Float64Array,
  orthonormal: boolean,
): (model: StatedModel) => number {
  const raw = Array.from({ length: columns }, (_, j) => values.subarray(j * rows, (j + 1) * rows));
  const means = raw.map((column) => column.reduce((a, b) => a + b) / rows);
  const groups = Array.from({ length: columns / SIZE }, (_, group) => {
    const members = Array.from({ length: SIZE }, (_, k) => group * SIZE + k);
    const metric = members.map((i) =>
      members.map((j) => (orthonormal || i === j ? inner(raw[i], raw[j]) / rows - means[i] * means[j] : 0)),
    );
    return { members, metric, dual: inverse(new Matrix(metric)).to2DArray() };
  });
  const size = (matrix: number[][], vector: number[]): number =>
    Math.sqrt(
      inner(
        vector,
        matrix.map((row) => inner(row, vector)),
      ),
    );

  return ({ lambda, intercept, coefficients }) => {
    const residuals = y.map((value) => (value - intercept) / rows);
    raw.forEach((column, j) => {
      if (coefficients[j] !== 0)
        for (let i = 0; i < rows; i++) residuals[i] -= (coefficients[j] * column[i]) / rows;
    });
    const total = residuals.reduce((a, b) => a + b);
    return groups.reduce((worst, { members, metric, dual }) => {
      const beta = members.map((j) => coefficients[j]);
      const norm = size(metric, beta);
      const misses = members.map(
        (j, k) =>
          (inner(raw[j], residuals) - means[j] * total) / Math.sqrt(SIZE) -
          (norm && (lambda * inner(metric[k], beta)) / norm),
      );
      return Math.max(worst, size(dual, misses) - (norm > 0 ? 0 : lambda));
    }, Math.abs(total));
  };
}

const grpregCall = (extra: string): string =>
  `grpreg::grpreg(x, y, (seq_len(ncol(x)) - 1) %/% ${SIZE} + 1, lambda = lambda, max.iter = 1e8${extra})`;
const adelieCall = (extra: string): string =>
  `adelie::grpnet(x, adelie::glm.gaussian(y), groups = seq(1, ncol(x), ${SIZE}), lambda = lambda, early_exit = FALSE${extra})`;

/** grpreg orthonormalizes each group and adelie does not, so each gets a row with its own problem. */
function groupLasso(id: string, orthonormalize: boolean, peer: RPeer, neighbours = false): Row {
  return {
    id,
    work: `group lasso, groups of ${SIZE}${orthonormalize ? ', orthonormalized' : ''}${neighbours ? `, ${NEIGHBOURS}` : ''}`,
    prepare() {
      const { x, y } = neighbours ? simulateNeighbours() : simulateColumns({ rows: 1000, columns: 10_000 });
      const groups = Array.from({ length: x.columns }, (_, j) => Math.floor(j / SIZE));
      const violation = groupCheck(x, y, orthonormalize);
      const intercept = y.reduce((a, b) => a + b) / x.rows;
      const lambda = logGrid(
        violation({ lambda: 0, intercept, coefficients: new Float64Array(x.columns) }),
        0.05,
      );
      return {
        inputs: { x, y, lambda },
        lambda,
        peers: [peer],
        run: () => fit({ x, y }, { penalty: { name: 'group-lasso', groups, orthonormalize }, lambda }),
        error: (model) => violation(model) / model.lambda,
      };
    },
  };
}

const grpreg: RPeer = {
  name: 'grpreg',
  call: grpregCall(''),
  tightCall: grpregCall(', eps = 1e-8'),
  coefficients: 'coef(fit)',
};

export const rows: Row[] = [
  groupLasso('S1', true, grpreg),
  groupLasso('A3', true, grpreg, true),
  groupLasso('S1a', false, {
    name: 'adelie',
    call: adelieCall(''),
    tightCall: adelieCall(', tol = 1e-16, max_iters = 1e8'),
    coefficients: 'with(coef(fit), rbind(as.vector(intercepts), t(as.matrix(betas))))',
  }),
];
