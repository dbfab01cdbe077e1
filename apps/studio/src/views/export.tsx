import { formatNumber, reportTrained } from '@sparsefit/plot';
import { Card } from '../controls/card';
import { download, downloadCsv, stem } from '../controls/download';
import { writeCode } from '../settings/code';
import { nameControls } from '../settings/recipe';
import { INTERVALS } from './predict';
import { pathOf, type StepProps } from './step';

export function Export({ fitted: { fit, helper }, step, onError }: StepProps) {
  const { session } = helper;
  const { index, model } = step;
  const code = writeCode(fit.plan, index === fit.crossValidation.bestIndex ? undefined : index);
  const name = stem(fit.plan.fileName);
  const guarded = (work: Promise<void>): Promise<void> => Promise.race([work, helper.ended]).catch(onError);

  async function saveReport(): Promise<void> {
    const { crossValidation, lambdaStar } = fit;
    const page = reportTrained({
      ...step,
      path: pathOf(fit),
      crossValidation,
      lambdaStar,
      reword: nameControls,
    });
    download(`${name}-report.html`, 'text/html', page);
  }

  const downloads: [string, string, () => Promise<void>][] = [
    [
      'Model',
      'JSON, for “sparsefit predict” and loadTrained.',
      async () => download(`${name}-model.json`, 'application/json', await session.savedModel(index)),
    ],
    [
      'Predictions',
      'CSV, with a line for each row of the open file.',
      async () =>
        downloadCsv(fit.plan.fileName, await session.predictionsCsv({ index, interval: INTERVALS[0] })),
    ],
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
        caption={
          fit.path.lambda.length > 1
            ? `The model at λ = ${formatNumber(model.lambda)}, as the slider is set.`
            : 'The model, and what it gives.'
        }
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
      <Card title="The same fit in code" caption="Put it beside the data file, and run it with tsx.">
        <pre>{code}</pre>
      </Card>
    </>
  );
}
