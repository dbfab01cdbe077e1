import { formatEstimate, formatNumber, plotComparison } from '@sparsefit/plot';
import { useCallback, useState } from 'preact/hooks';
import { Card, HeadRow, Remarks, Scroller } from '../controls/card';
import { Drawing } from '../controls/drawing';
import { Check, Select } from '../controls/fields';
import { type Contender, usualContenders } from '../settings/contenders';
import { describeMethod, type Method } from '../settings/specs';
import { type Dataset, toRequest, usualLoss } from '../state';
import type { Standings } from '../worker/session';
import type { BenchProps } from './settings';

interface Comparison {
  readonly dataset: Dataset;
  readonly response: string;
  readonly added: readonly Contender[];
  readonly unticked: readonly string[];
  /** A registered measure, or '' for the loss's own. Unset until the user chooses. */
  readonly measure?: string;
  readonly outcome?: { readonly standings: Standings; readonly recipe: string };
}

type Held = readonly [Comparison, (fields: Partial<Comparison>) => void];

/** The comparison outlives its tab, and starts afresh with another table or response. */
export function useComparison({ bench: { dataset, form } }: BenchProps): Held {
  const [kept, setKept] = useState<Comparison>();
  const { response } = form;
  const current = (old: Comparison | undefined): Comparison =>
    old?.dataset === dataset && old.response === response
      ? old
      : { dataset, response, added: [], unticked: [] };
  return [current(kept), (fields) => setKept((old) => ({ ...current(old), ...fields }))];
}

const MAX_ROWS = 100;

function SideBySide({ standings: { ranking, featureNames } }: { standings: Standings }) {
  if (ranking.some(({ best }) => best.outputs.length > 1)) return null;
  const outputs = ranking.map(({ best }) => best.outputs[0]);
  const used = [...featureNames.keys()].filter((j) =>
    outputs.some(({ coefficients }) => coefficients[j] !== 0),
  );
  const cut = used.length > MAX_ROWS ? ` The first ${MAX_ROWS} of ${used.length} columns.` : '';
  return (
    <Card title="Coefficients side by side" caption={`Each model at its own best λ.${cut}`}>
      <Scroller label="Coefficients of each model">
        <table>
          <HeadRow headings={['Column', ...ranking.map(({ name }) => name)]} />
          <tbody>
            {used.slice(0, MAX_ROWS).map((j) => (
              <tr key={j}>
                <th scope="row">{featureNames[j]}</th>
                {outputs.map(({ coefficients }, k) => (
                  <td key={k} class={coefficients[j] === 0 ? 'zero' : undefined}>
                    {formatNumber(coefficients[j])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </Card>
  );
}

function Ranking({ standings, onExplore }: { standings: Standings; onExplore(method: Method): void }) {
  const draw = useCallback((width: number) => plotComparison(standings, { width }), [standings]);
  return (
    <Card
      title="Ranking"
      caption="The best first, ± one standard error. A gap within two of them may be chance. Choose a name to explore that model."
    >
      <div class="pair">
        <Drawing draw={draw} />
        <Scroller label="Scores">
          <table>
            <HeadRow headings={['Model', 'Score', 'Behind']} />
            <tbody>
              {standings.ranking.map((model, place) => (
                <tr key={model.name}>
                  <th scope="row">
                    <button
                      type="button"
                      class="link"
                      aria-label={`Explore ${model.name}`}
                      onClick={() => onExplore(model.method)}
                    >
                      {model.name}
                    </button>
                  </th>
                  <td>{formatEstimate(model.mean, model.standardError)}</td>
                  <td>{place === 0 ? 'best' : formatEstimate(model.difference, model.differenceError)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      </div>
    </Card>
  );
}

export function Compare({ studio, bench, comparison }: BenchProps & { comparison: Held }) {
  const [{ added, unticked, outcome, measure: chosenMeasure }, change] = comparison;
  const { catalogue } = bench.dataset;
  const { source, recipe, method } = toRequest(bench);
  const loss = 'loss' in method ? method.loss.name : usualLoss(bench.dataset, recipe.response);
  const offered = [...usualContenders(loss, catalogue), ...added];
  const contenders = offered.filter(({ name }) => !unticked.includes(name));
  // Squared error would let the outliers pick the winner.
  const measure =
    chosenMeasure ?? (catalogue.losses.find(({ name }) => name === loss)?.residualBased ? 'mae' : '');
  const own = { name: describeMethod(method), method };
  const toggle = (name: string, tick: boolean): void =>
    change({ unticked: tick ? unticked.filter((other) => other !== name) : [...unticked, name] });

  async function run(): Promise<void> {
    // An added model may need the template plugin, whatever the form says now.
    const request = {
      source,
      recipe: { ...recipe, template: true },
      contenders,
      measure: measure || undefined,
    };
    const done = await studio.jobs.run('Preparing the data', (session, announce) =>
      session.compare(request, announce),
    );
    done?.helper.close();
    if (done) change({ outcome: { standings: done.result, recipe: JSON.stringify(request.recipe) } });
  }

  return (
    <>
      <Card
        title="Compare models"
        caption="Every model is cross-validated on the same folds, and scored the same way."
      >
        <fieldset class="contenders" aria-label="Models to compare">
          {offered.map(({ name }) => (
            <Check
              key={name}
              label={name}
              value={!unticked.includes(name)}
              onChange={(tick) => toggle(name, tick)}
            />
          ))}
        </fieldset>
        <div class="toolbar">
          <Select
            label="Score"
            value={measure}
            options={[
              ['', 'the loss’s own, or squared error if they differ'],
              ...catalogue.measures.map(({ name, description }) => [name, description] as const),
            ]}
            onChange={(name) => change({ measure: name })}
          />
          <div class="buttons">
            <button
              type="button"
              disabled={offered.some((other) => describeMethod(other.method) === own.name)}
              onClick={() => change({ added: [...added, own] })}
            >
              Add the current model
            </button>
            <button type="button" class="primary" disabled={contenders.length === 0} onClick={run}>
              Compare
            </button>
          </div>
        </div>
      </Card>
      {outcome && (
        <>
          {outcome.recipe !== JSON.stringify({ ...recipe, template: true }) && (
            <p class="stale">The settings have changed since this comparison. Press Compare to apply them.</p>
          )}
          <Ranking standings={outcome.standings} onExplore={studio.fit} />
          <Remarks kind="Warnings" items={outcome.standings.warnings} />
          <SideBySide standings={outcome.standings} />
        </>
      )}
    </>
  );
}
