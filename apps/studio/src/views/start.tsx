import { Card } from '../controls/card';
import { FileButton } from '../controls/file-button';
import { SAMPLES } from '../settings/samples';
import type { Studio } from '../state';
import { Reading } from './reading';

/** Offers the reading options of a file that was refused. */
export function Refused({ studio: { refused, open } }: { studio: Studio }) {
  if (!refused) return null;
  return (
    <Card
      title={`${refused.file.name} could not be read`}
      caption="Say how it is written, or choose another file."
    >
      <Reading source={refused} onRead={open} />
    </Card>
  );
}

export function Start({ studio }: { studio: Studio }) {
  return (
    <main class="start">
      <h2>From a spreadsheet to a model you can read</h2>
      <p>
        Find the few columns that predict your response, see how well they do, and take the model with you.
      </p>
      <div class="dropzone">
        <strong>Drop a file or a Parquet folder here</strong>
        <FileButton class="primary" onPick={studio.pick}>
          Choose a file
        </FileButton>
        <FileButton folder onPick={studio.pick}>
          Choose a Parquet folder
        </FileButton>
        <small>CSV, TSV, Excel (xlsx), JSON, Parquet, Arrow or svmlight. Nothing is uploaded.</small>
      </div>
      <Refused studio={studio} />
      <h3>Or try a sample</h3>
      <div class="tiles">
        {SAMPLES.map(({ title, description, roles, file }) => (
          <button key={title} type="button" onClick={() => studio.open({ file: file(), options: {} }, roles)}>
            <strong>{title}</strong>
            <small>{description}</small>
          </button>
        ))}
      </div>
    </main>
  );
}
