import { formatNumber, report } from '@sparsefit/plot';
import { useState } from 'preact/hooks';
import { Card, Remarks } from '../controls/card';
import { FileButton } from '../controls/file-button';
import { writeCode } from '../settings/code';
import { nameControls } from '../settings/recipe';
import type { Upload } from '../settings/upload';
import type { Fitted } from '../state';

interface Props {
  readonly fitted: Fitted;
  readonly index: number;
  onError(error: unknown): void;
}

function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const stem = (fileName: string): string => fileName.replace(/\.gz$/i, '').replace(/\.\w+$/, '') || 'data';

export function Export({ fitted: { fit, helper, request }, index, onError }: Props) {
  const [notes, setNotes] = useState<readonly string[]>([]);
  const { session } = helper;
  const { bestIndex: best, oneStandardErrorIndex: simplest } = fit.curve;
  const code = writeCode(fit.plan, index, { best, simplest });
  const name = stem(fit.plan.fileName);
  const guarded = (work: Promise<void>): Promise<void> => Promise.race([work, helper.ended]).catch(onError);

  async function savePredictions(file?: Upload): Promise<void> {
    const result = await session.predictions(index, file);
    setNotes(result.notes);
    // Without the byte-order mark a spreadsheet misreads accents.
    const mark = /[^\p{ASCII}]/u.test(result.csv) ? '\ufeff' : '';
    download(`${file ? stem(file.name) : name}-predictions.csv`, 'text/csv', mark + result.csv);
  }

  async function saveReport(): Promise<void> {
    const rule = index === simplest ? 'cross-validation, within one standard error of the best' : 'hand';
    const page = report({
      path: { ...fit, model: (k) => fit.models[k] },
      model: fit.models[index],
      response: request.recipe.response,
      chosenBy: index === best ? 'cross-validation' : rule,
      crossValidation: fit.curve,
      lambdaStar: fit.lambdaStar,
      residuals: fit.hasResiduals ? await session.residuals(index) : undefined,
      notes: fit.notes.map(nameControls),
    });
    download(`${name}-report.html`, 'text/html', page);
  }

  const downloads: [string, string, () => Promise<void>][] = [
    [
      'Model',
      'JSON, for “sparsefit predict” and loadModel.',
      async () => download(`${name}-model.json`, 'application/json', await session.savedModel(index)),
    ],
    ['Predictions', 'CSV, with a line for each row of the file.', savePredictions],
    ['Report', 'One HTML page with its figures, to share.', saveReport],
    [
      'TypeScript',
      'The script below, which repeats this fit.',
      async () => download(`${name}-fit.mts`, 'text/plain', code),
    ],
  ];
  return (
    <>
      <Card
        title="Download"
        caption={`The model at λ = ${formatNumber(fit.lambda[index])}, as set under Explore.`}
      >
        <div class="tiles">
          {downloads.map(([title, description, save]) => (
            <button key={title} type="button" onClick={() => guarded(save())}>
              <strong>{title}</strong>
              <small>{description}</small>
            </button>
          ))}
        </div>
      </Card>
      <Card title="New rows" caption="Columns are matched by name. The response need not be among them.">
        <div class="buttons">
          <FileButton onPick={(upload) => guarded(upload.then(savePredictions))}>
            Predict another file
          </FileButton>
          <FileButton folder onPick={(upload) => guarded(upload.then(savePredictions))}>
            Predict a Parquet folder
          </FileButton>
        </div>
      </Card>
      <Remarks kind="Notes" items={notes} />
      <Card title="The same fit in code" caption="Put it beside the data file, and run it with tsx.">
        <pre>{code}</pre>
      </Card>
    </>
  );
}
