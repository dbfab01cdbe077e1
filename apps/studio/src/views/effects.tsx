import { effectExhibits } from '@sparsefit/plot';
import { useMemo, useState } from 'preact/hooks';
import { ExhibitCard } from '../controls/exhibit';
import type { StepProps } from './step';

/** This many are drawn at a time, which keeps the slider quick. */
const BATCH = 11;

export function Effects({ step: { model } }: StepProps) {
  const [limit, setLimit] = useState(BATCH);
  const exhibits = useMemo(() => effectExhibits(model, limit), [model, limit]);
  const rest = model.effects.length - limit;
  return (
    <>
      {!model.assessment.found && model.effects.length > 0 && (
        <p class="stale">Since nothing was found, these effects may be chance.</p>
      )}
      <div class="pair">
        {exhibits.map((exhibit, place) => (
          <ExhibitCard key={place} exhibit={exhibit} />
        ))}
      </div>
      {rest > 0 && (
        <button type="button" onClick={() => setLimit(limit + BATCH + 1)}>
          Show smaller effects ({rest} left)
        </button>
      )}
    </>
  );
}
