import { useEffect, useState } from 'preact/hooks';
import { type Helper, type Jobs, useJobs } from './jobs';
import { type FitRequest, plainRecipe, type Recipe, type Source } from './settings/recipe';
import { blank, type Catalogue, type Draft, type Method, toDraft, toSpec } from './settings/specs';
import type { Upload } from './settings/upload';
import type { Fit } from './worker/session';
import type { Summary } from './worker/summary';

export interface Dataset {
  readonly source: Source;
  readonly summary: Summary;
  readonly catalogue: Catalogue;
}

/** What the form holds. An estimator, when there is one, takes the place of the loss and the penalty. */
export interface Form extends Recipe {
  readonly loss: Draft;
  readonly penalty: Draft;
  readonly estimator?: Draft;
}

export interface Fitted {
  readonly request: FitRequest;
  readonly fit: Fit;
  readonly helper: Helper;
}

export const TABS = ['Explore', 'Compare', 'Data', 'Export'] as const;
export type Tab = (typeof TABS)[number];

/** The open table, the form, and the last fit of that table. */
export interface Bench {
  readonly dataset: Dataset;
  readonly form: Form;
  readonly tab: Tab;
  readonly fitted?: Fitted;
}

export interface Studio {
  readonly jobs: Jobs;
  readonly bench: Bench | undefined;
  /** The last file that could not be read, whose reading options may be at fault. */
  readonly refused: Source | undefined;
  /** With a `response`, it goes on to fit. */
  open(source: Source, response?: string): Promise<void>;
  /** Opens what was dropped or chosen, or says why it is not one table. */
  pick(upload: Promise<Upload>): void;
  close(): void;
  change(fields: Partial<Form>): void;
  show(tab: Tab): void;
  /** With a method, the form takes that first. */
  fit(method?: Method): Promise<void>;
}

export function toRequest({ dataset, form }: Bench): FitRequest {
  const { catalogue } = dataset;
  const { loss, penalty, estimator, ...recipe } = form;
  const method: Method = estimator
    ? { estimator: toSpec(estimator, catalogue.estimators) }
    : { loss: toSpec(loss, catalogue.losses), penalty: toSpec(penalty, catalogue.penalties) };
  return { source: dataset.source, recipe, method };
}

/** The usual loss for a column as the response. */
export function usualLoss({ summary, catalogue }: Dataset, response: string): string {
  const { kind = 'measurement' } = summary.columns.find(({ name }) => name === response) ?? {};
  const loss = { measurement: 'gaussian', 'two-classes': 'binomial', classes: 'multinomial' }[kind];
  return catalogue.losses.some(({ name }) => name === loss) ? loss : 'gaussian';
}

function freshForm(dataset: Dataset, given: string | undefined): Form {
  const { columns } = dataset.summary;
  const guess =
    columns.findLast(({ type, kind }) => type === 'number' || kind === 'two-classes') ?? columns[0];
  const response = given ?? guess.name;
  return { ...plainRecipe(response), loss: blank(usualLoss(dataset, response)), penalty: blank('lasso') };
}

export function useStudio(): Studio {
  const jobs = useJobs();
  const [bench, setBench] = useState<Bench>();
  const [refused, setRefused] = useState<Source>();
  const update = (change: (old: Bench) => Partial<Bench>): void =>
    setBench((old) => old && { ...old, ...change(old) });

  const helper = bench?.fitted?.helper;
  useEffect(() => () => helper?.close(), [helper]);

  async function fitOn(target: Bench): Promise<void> {
    const request = toRequest(target);
    setRefused(undefined);
    const done = await jobs.run('Preparing the data', (session, announce) => session.fit(request, announce));
    if (done) update(() => ({ fitted: { request, fit: done.result, helper: done.helper }, tab: 'Explore' }));
  }

  async function open(source: Source, response?: string): Promise<void> {
    const done = await jobs.run(`Reading ${source.file.name}`, (session) =>
      Promise.all([session.summarize(source), session.catalogue()]).catch((error) => {
        setRefused(source);
        throw error;
      }),
    );
    if (!done) return;
    done.helper.close();
    const [summary, catalogue] = done.result;
    const dataset = { source, summary, catalogue };
    const names = ({ columns }: Summary): string => JSON.stringify(columns.map(({ name }) => name));
    // Reading the same file in another way keeps the form, if it still has the same columns.
    const same =
      bench?.dataset.source.file === source.file && names(bench.dataset.summary) === names(summary);
    const form = same ? bench.form : freshForm(dataset, response);
    const opened: Bench = { dataset, form, tab: response === undefined ? 'Data' : 'Explore' };
    setRefused(undefined);
    setBench(opened);
    if (response !== undefined) await fitOn(opened);
  }

  async function fit(method?: Method): Promise<void> {
    if (!bench) return;
    const drafts = Object.entries(method ?? {}).map(([role, spec]) => [role, toDraft(spec)]);
    const taken: Form = method
      ? { ...bench.form, estimator: undefined, ...Object.fromEntries(drafts) }
      : bench.form;
    // A model that was added to a comparison may need the plugin, although it has been switched off since.
    const needed = bench.dataset.catalogue.penalties.some(
      ({ name, template }) => template && name === taken.penalty.name,
    );
    const form: Form = { ...taken, template: taken.template || needed };
    update(() => ({ form }));
    await fitOn({ ...bench, form });
  }

  function close(): void {
    jobs.cancel();
    jobs.dismiss();
    setRefused(undefined);
    setBench(undefined);
  }

  const change: Studio['change'] = (fields) => update(({ form }) => ({ form: { ...form, ...fields } }));
  const pick: Studio['pick'] = (upload) => upload.then((file) => open({ file, options: {} }), jobs.fail);
  return { jobs, bench, refused, open, pick, close, change, fit, show: (tab) => update(() => ({ tab })) };
}
