import { qualityExhibits } from '@sparsefit/plot';
import { useMemo, useState } from 'preact/hooks';
import { Remarks } from '../controls/card';
import { ExhibitCard } from '../controls/exhibit';
import type { StepProps } from './step';

export function Quality({ step }: StepProps) {
  const { model, heldOut } = step;
  const [percent, setPercent] = useState(50);
  const exhibits = useMemo(() => qualityExhibits(model, heldOut, percent / 100), [step, percent]);
  const threshold = (
    <label class="slider">
      Threshold
      <input
        type="range"
        aria-label="Threshold"
        aria-valuetext={`${percent}%`}
        min={1}
        max={99}
        value={percent}
        onInput={({ currentTarget }) => setPercent(currentTarget.valueAsNumber)}
      />
      <b>{percent}%</b>
    </label>
  );
  return (
    <>
      <div class="pair">
        {exhibits.map((exhibit) => (
          <ExhibitCard key={exhibit.title} exhibit={exhibit}>
            {exhibit.byThreshold && threshold}
          </ExhibitCard>
        ))}
      </div>
      <Remarks kind="Notes" items={model.notes} />
    </>
  );
}
