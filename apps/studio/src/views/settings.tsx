import { useEffect, useRef } from 'preact/hooks';
import { Card } from '../controls/card';
import { ColumnChecks, Disclosure } from '../controls/disclosure';
import { Check, named, Select, SpecField, TextField } from '../controls/fields';
import { FileButton } from '../controls/file-button';
import { LABELS } from '../settings/recipe';
import { blank, type Entry } from '../settings/specs';
import { type Bench, type Form, type Studio, usualLoss } from '../state';

export interface BenchProps {
  readonly studio: Studio;
  readonly bench: Bench;
}

/** The props of a control that edits one field of the form. */
function binder({ studio, bench }: BenchProps) {
  return <Key extends keyof Form>(key: Key, label: string) => ({
    label,
    value: bench.form[key],
    onChange: (value: Form[Key]) => studio.change({ [key]: value }),
  });
}

function DataCard({ studio, bench }: BenchProps) {
  const { source, summary } = bench.dataset;
  const heading = useRef<HTMLParagraphElement>(null);
  // The control that opened the file is gone, and with it the keyboard's place on the page.
  useEffect(() => heading.current?.focus({ preventScroll: true }), [source.file]);
  const size = `${summary.rows.toLocaleString('en-US')} rows × ${summary.columnCount.toLocaleString('en-US')} columns`;
  return (
    <section class="card stack" aria-label="File">
      <p class="file" ref={heading} tabIndex={-1}>
        <strong>{source.file.name}</strong>
        <small>{size}</small>
      </p>
      <div class="buttons">
        <FileButton onPick={studio.pick}>Open a file</FileButton>
        <FileButton folder onPick={studio.pick}>
          Open a folder
        </FileButton>
        <button type="button" onClick={studio.close}>
          Samples
        </button>
      </div>
    </section>
  );
}

function MethodFields(props: BenchProps) {
  const { studio, bench } = props;
  const { form, dataset } = bench;
  const bind = binder(props);
  const offered = (entries: readonly Entry[]): Entry[] =>
    entries.filter((entry) => form.template || !entry.template);
  const { losses, penalties, estimators } = dataset.catalogue;
  if (form.estimator) {
    const onChange = (estimator: Form['estimator']): void => studio.change({ estimator });
    return (
      <SpecField label="Estimator" value={form.estimator} entries={offered(estimators)} onChange={onChange} />
    );
  }
  return (
    <>
      <SpecField {...bind('loss', 'Loss')} entries={offered(losses)} />
      <SpecField {...bind('penalty', 'Penalty')} entries={offered(penalties)} />
    </>
  );
}

export function Settings(props: BenchProps) {
  const { studio, bench } = props;
  const { form, dataset } = bench;
  const { losses, penalties, estimators } = dataset.catalogue;
  const { columns } = dataset.summary;
  const bind = binder(props);
  const others = columns.filter(({ name }) => name !== form.response);
  const numeric = others.filter(({ type }) => type === 'number');
  const optional = (list: typeof columns) => [
    [undefined, '(none)'] as const,
    ...named(list.map(({ name }) => name)),
  ];
  const { accepts = [] } = (!form.estimator && losses.find(({ name }) => name === form.loss.name)) || {};
  const usual = usualLoss(dataset, form.response);
  const extra = penalties.find((entry) => entry.template)?.name ?? 'lasso';
  const checks = (key: 'drop' | 'categorical' | 'otherResponses') => ({
    listed: form[key],
    onChange: (listed: string[]) => studio.change({ [key]: listed }),
  });

  function setResponse(response: string): void {
    const loss = usualLoss(dataset, response);
    const freed = (['weights', 'offset', 'event'] as const).filter((role) => form[role] === response);
    studio.change({
      response,
      positive: '',
      ...Object.fromEntries(freed.map((role) => [role, undefined])),
      ...(loss !== usual && { loss: blank(loss) }),
    });
  }

  function setTemplate(template: boolean): void {
    const kept = form.penalty.name === extra ? blank('lasso') : form.penalty;
    studio.change(
      template ? { template, penalty: blank(extra), estimator: undefined } : { template, penalty: kept },
    );
  }

  function onSubmit(event: Event): void {
    event.preventDefault();
    studio.fit();
  }

  return (
    <div class="stack">
      <DataCard {...props} />
      <Card title="Model">
        <form class="stack" onSubmit={onSubmit}>
          <Select
            label="Response"
            hint={
              usual === 'gaussian'
                ? 'The column to predict'
                : `It holds classes, so the usual loss is ${usual}`
            }
            value={form.response}
            options={named(columns.map(({ name }) => name))}
            onChange={setResponse}
          />
          <MethodFields {...props} />
          {accepts.includes('event') && <Select {...bind('event', 'Event')} options={optional(others)} />}
          {(accepts.includes('several-responses') || form.estimator) && (
            <ColumnChecks title="More responses" columns={numeric} {...checks('otherResponses')} />
          )}
          <Check
            label="Template plugin"
            hint={`adds ${extra}`}
            value={form.template}
            onChange={setTemplate}
          />
          <button type="submit" class="primary">
            Fit
          </button>
          <div>
            <ColumnChecks title={LABELS.drop} columns={others} inverse {...checks('drop')} />
            <Disclosure title="More options">
              <Check {...bind('impute', LABELS.impute)} hint="in place of dropping rows" />
              <Check {...bind('interactions', 'Interactions')} hint="of every pair" />
              <Check {...bind('squares', 'Squares')} hint="of numeric columns" />
              <ColumnChecks
                title={LABELS.categorical}
                columns={others.filter(({ type }) => type !== 'text')}
                {...checks('categorical')}
              />
              <div class="columns">
                <Select {...bind('weights', 'Weights')} options={optional(numeric)} />
                <Select {...bind('offset', 'Offset')} options={optional(numeric)} />
                <TextField {...bind('folds', 'Folds')} placeholder="10" />
                <TextField {...bind('seed', 'Seed')} placeholder="1" />
              </div>
              <TextField {...bind('positive', LABELS.positive)} placeholder="automatic" />
              <Check
                label="Use an estimator"
                hint="in place of a loss and a penalty"
                value={form.estimator !== undefined}
                onChange={(use) => studio.change({ estimator: use ? blank(estimators[0].name) : undefined })}
              />
            </Disclosure>
          </div>
        </form>
      </Card>
    </div>
  );
}
