import { formatAmount, formatNumber, plotCrossValidation, plotPath } from '@sparsefit/plot';
import { useCallback, useState } from 'preact/hooks';
import { Card } from '../controls/card';
import { Drawing } from '../controls/drawing';
import { Select } from '../controls/fields';
import { SHAPES } from './settings';
import { pathOf, type StepProps } from './step';

const HEIGHT = 320;

/** The scores of two shapes often differ only in their fourth digit. */
const formatScore = (score: number): string =>
  Math.abs(score) < 1e3 ? formatNumber(score) : formatAmount(score);

/** One λ drives every view of the model. A fit without a path has no slider. */
export function Lever({ fitted: { fit }, step, index, onMove }: StepProps) {
  const { lambda, bestIndex, oneStandardErrorIndex } = fit.crossValidation;
  if (lambda.length === 1) return null;
  const { length } = step.model.parts.encoding.predictors;
  const used = `${length} ${length === 1 ? 'column' : 'columns'}`;
  const shortcut = (text: string, target: number, title: string) => (
    <button type="button" title={title} aria-pressed={index === target} onClick={() => onMove(target)}>
      {text}
    </button>
  );
  return (
    <section class="card lever" aria-label="Strength of the penalty">
      <div class="slider">
        <small>Simpler</small>
        <input
          type="range"
          aria-label="λ"
          aria-valuetext={`${formatNumber(lambda[index])}, with ${used}`}
          min={0}
          max={lambda.length - 1}
          value={index}
          onInput={({ currentTarget }) => onMove(currentTarget.valueAsNumber)}
        />
        <small>Closer fit</small>
      </div>
      <b>{used}</b>
      <div class="buttons">
        {shortcut('Simplest good', oneStandardErrorIndex, 'Within one standard error of the best')}
        {shortcut('Best', bestIndex, 'The best score on held-out rows')}
      </div>
    </section>
  );
}

function Facts({ step: { model } }: StepProps) {
  const { lambda, shape, converged, optimalityError, assessment } = model;
  const nameOf = (own: string): string | undefined => SHAPES.find(([name]) => name === own)?.[1];
  const tried = assessment.shapes.map((each) => `${formatScore(each.score)} with ${nameOf(each.shape)}`);
  return (
    <section class="card facts" aria-label="How it was chosen">
      <dl>
        {[
          ['Effects may be', nameOf(shape)],
          ['Penalty λ', lambda > 0 ? formatNumber(lambda) : 'none'],
          [`Held-out ${assessment.measure}`, formatScore(assessment.score)],
          ['Solver', converged ? 'converged' : 'not converged'],
        ].map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p class="caption">
        {tried.length > 1 && `The best scores were ${tried.join(', ')}. `}
        The solver’s optimality error is {formatNumber(optimalityError, 2)}. That says how exactly the fit was
        computed, and nothing of how well it predicts.
      </p>
    </section>
  );
}

function Curves({ fitted: { fit }, index, onMove }: StepProps) {
  const [chosenOutput, setOutput] = useState(0);
  const { outputs } = fit.best.model.parts;
  const output = Math.min(chosenOutput, outputs.length - 1);
  const marker = { lambda: fit.path.lambda, index, onMove };
  const drawPath = useCallback(
    (width: number) =>
      plotPath(pathOf(fit), { width, height: HEIGHT, labels: 8, output, lambdaStar: fit.lambdaStar }),
    [fit, output],
  );
  const drawCurve = useCallback(
    (width: number) => plotCrossValidation(fit.crossValidation, { width, height: HEIGHT }),
    [fit],
  );
  return (
    <div class="pair">
      <Card
        title="Coefficient paths"
        caption="The terms of the effects enter as the penalty weakens. Drag the line."
      >
        <Drawing draw={drawPath} marker={marker} />
        {outputs.length > 1 && (
          <Select
            label="Show the paths of"
            value={output}
            options={outputs.map((label, k) => [k, label] as const)}
            onChange={setOutput}
          />
        )}
      </Card>
      <Card title="Cross-validation" caption="The score on rows that each fit did not see.">
        <Drawing draw={drawCurve} marker={marker} />
      </Card>
    </div>
  );
}

export function Tuning(props: StepProps) {
  return (
    <>
      {props.fitted.fit.path.lambda.length > 1 && <Curves {...props} />}
      <Facts {...props} />
    </>
  );
}
