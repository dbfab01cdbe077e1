import { verdictOf } from '@sparsefit/plot';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useAnswer } from '../controls/answer';
import { Remarks } from '../controls/card';
import { Tabs } from '../controls/tabs';
import { type Fitted, TABS, toRequest } from '../state';
import { Compare, useComparison } from './compare';
import { Effects } from './effects';
import { Export } from './export';
import { Predict } from './predict';
import { Preview } from './preview';
import { Quality } from './quality';
import type { BenchProps } from './settings';
import { Refused } from './start';
import type { StepProps } from './step';
import { Lever, Tuning } from './tuning';
import { Verdict } from './verdict';

const VIEWS = { Quality, Effects, Predict, Tuning, Export };

/** λ is kept here and not above, so that dragging it leaves the form alone. */
function useStep({ studio, bench: { fitted } }: BenchProps): StepProps | undefined {
  const [moved, setMoved] = useState<{ of: Fitted; index: number }>();
  const index = moved && moved.of === fitted ? moved.index : (fitted?.fit.best.index ?? 0);
  const { value, error } = useAnswer(fitted?.helper, (session) => session.step(index), [index]);
  const onError = studio.jobs.fail;
  useEffect(() => error && onError(error), [error]);
  if (!fitted) return undefined;
  const { best } = fitted.fit;
  const step = value && value.index !== best.index ? value : best;
  return { fitted, step, index, onMove: (next) => setMoved({ of: fitted, index: next }), onError };
}

export function Results(props: BenchProps) {
  const { studio, bench } = props;
  const { fitted, tab } = bench;
  const shown = useStep(props);
  const comparison = useComparison(props);
  const top = useRef<HTMLDivElement>(null);
  // On a narrow screen the results are above the form, where a new fit would go unseen.
  useEffect(() => {
    const { top: distance = 0 } = top.current?.getBoundingClientRect() ?? {};
    if (fitted && distance < 0) scrollTo(0, 0);
  }, [fitted]);

  function content() {
    if (tab === 'Data') return <Preview {...props} notes={shown?.step.model.notes} />;
    if (tab === 'Compare') return <Compare {...props} comparison={comparison} />;
    if (!shown) {
      return (
        <div class="empty">
          <strong>No model yet</strong>
          <p>Choose the response and press Fit. The rest is chosen for you.</p>
        </div>
      );
    }
    const View = VIEWS[tab];
    return (
      <>
        {tab !== 'Export' && <Lever {...shown} />}
        <View {...props} {...shown} />
      </>
    );
  }

  return (
    <div ref={top} class="stack results">
      <Refused studio={studio} />
      {shown && <Verdict {...shown} />}
      <Remarks kind="Warnings" items={shown ? shown.step.model.warnings : bench.dataset.summary.faults} />
      {fitted && JSON.stringify(fitted.request) !== JSON.stringify(toRequest(bench)) && (
        <p class="stale changed">
          The settings have changed since this fit.
          <button type="button" onClick={() => studio.fit()}>
            Fit again
          </button>
        </p>
      )}
      <Tabs names={TABS} current={tab} onChange={studio.show}>
        {content()}
      </Tabs>
      <p class="unseen" role="status">
        {fitted && verdictOf(fitted.fit.best.model)}
      </p>
    </div>
  );
}
