import type { ColumnSummary } from '../worker/summary';
import { suits } from './menus';
import type { FitRequest } from './recipe';
import type { Catalogue, Entry, Method } from './specs';

export interface Contender {
  readonly name: string;
  readonly method: Method;
}

type Asked = Pick<FitRequest, 'recipe' | 'method'>;
type Response = ColumnSummary | undefined;

const PENALTIES = { Lasso: 'lasso', 'Elastic net': 'elastic-net', MCP: 'mcp', Ridge: 'ridge' };

/** Each aims at the middle of the response, as absolute error does. */
const FOR_ABSOLUTE_ERROR = { 'Least squares': 'gaussian', Huber: 'huber', Median: 'quantile' };

/** The measures that only some responses have. Any other is offered for a response of numbers. */
const MEASURES = {
  classes: ['deviance', 'error-rate', 'auc'],
  survival: ['concordance'],
  discriminants: ['coded-error'],
};

const lossOf = ({ method }: Asked) => ('loss' in method ? method.loss : undefined);

function isMeasurement({ recipe }: Asked, response: Response): boolean {
  const plain =
    recipe.event === undefined && recipe.exposure === undefined && recipe.otherResponses.length === 0;
  return plain && response !== undefined && suits('real', response) && response.distinct > 2;
}

/** Squared error would let outliers pick the winner. A loss that the user has chosen keeps its own score. */
export function usualMeasure(asked: Asked, response: Response): string {
  return !lossOf(asked) && isMeasurement(asked, response) ? 'mae' : '';
}

export function measuresFor(asked: Asked, response: Response, { measures, losses }: Catalogue): Entry[] {
  const stated = losses.find(({ name }) => name === lossOf(asked)?.name)?.responseType;
  const only = (names: readonly string[]): Entry[] => measures.filter(({ name }) => names.includes(name));
  if (asked.recipe.event !== undefined || stated === 'time') return only(MEASURES.survival);
  const automatic =
    asked.recipe.exposure === undefined && (response?.type === 'text' || response?.distinct === 2);
  if (stated ? stated === 'binary' || stated === 'classes' : automatic) return only(MEASURES.classes);
  return measures.filter(({ name }) => !Object.values(MEASURES).flat().includes(name));
}

/**
 * The models that a comparison starts with, all of which aim at what the measure rewards. Under absolute error they differ
 * in their loss, and otherwise in their penalty.
 */
export function usualContenders(
  asked: Asked,
  response: Response,
  measure: string,
  catalogue: Catalogue,
): Contender[] {
  const has = (kind: 'losses' | 'penalties', name: string): boolean =>
    catalogue[kind].some((entry) => entry.name === name);
  const measurement = isMeasurement(asked, response);
  if (measure === 'mae' && measurement)
    return Object.entries(FOR_ABSOLUTE_ERROR)
      .filter(([, loss]) => has('losses', loss))
      .map(([name, loss]) => ({ name, method: { loss: { name: loss }, penalty: { name: 'lasso' } } }));
  // A measure that has the name of a loss is that loss's own.
  const aim = measure === 'mse' ? 'gaussian' : measure;
  const loss =
    measurement && has('losses', aim) && aim !== lossOf(asked)?.name ? { name: aim } : lossOf(asked);
  return Object.entries(PENALTIES)
    .filter(([, penalty]) => has('penalties', penalty))
    .map(([name, penalty]) => ({ name, method: { ...(loss && { loss }), penalty: { name: penalty } } }));
}
