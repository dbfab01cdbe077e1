import * as Plot from '@observablehq/plot';
import { FONT_SIZE, LETTER_WIDTH, MUTED, PALETTE, svgElement, WIDTH } from './figure';
import type { FigureOptions } from './input';
import { printable, shorten, wrap } from './text';

export interface Line {
  readonly name: string;
  readonly values: readonly number[];
}

/** More lines than this cannot be told apart, and only make the file large. */
export const MAX_LINES = 200;
const LEADER = 16;
const LINE_HEIGHT = FONT_SIZE + 2;
/** The most of a figure's width that names may take. */
const NAMES_SHARE = 0.36;

/**
 * Moves rising positions as little as possible, by least squares, to be `gap` apart and within the limits.
 * With k·gap taken from the kth, that is isotonic regression: pool the adjacent violators.
 */
export function spread(wanted: readonly number[], gap: number, least: number, most: number): number[] {
  const pools: { sum: number; size: number }[] = [];
  wanted.forEach((position, k) => {
    const pool = { sum: position - k * gap, size: 1 };
    for (let last = pools.at(-1); last && last.sum / last.size > pool.sum / pool.size; last = pools.at(-1)) {
      pool.sum += last.sum;
      pool.size += last.size;
      pools.pop();
    }
    pools.push(pool);
  });
  const highest = most - (wanted.length - 1) * gap;
  return pools
    .flatMap(({ sum, size }) => Array<number>(size).fill(Math.max(least, Math.min(highest, sum / size))))
    .map((position, k) => position + k * gap);
}

function endLabels(lines: readonly Line[], letters: number): Plot.RenderFunction {
  return (_index, scales, _values, { width, height, marginRight, marginTop, marginBottom }) => {
    const ends = lines
      .map(({ name, values }, k) => ({ name, k, y: scales.y?.(values.at(-1)) as number }))
      .sort((a, b) => a.y - b.y);
    const room = (height - marginTop - marginBottom) / ends.length;
    const twoLines = room >= 2 * LINE_HEIGHT && ends.some(({ name }) => wrap(name, letters).length > 1);
    const gap = Math.min(twoLines ? 2 * LINE_HEIGHT : LINE_HEIGHT, room);
    const wanted = ends.map(({ y }) => y);
    const places = spread(wanted, gap, marginTop, height - marginBottom);
    const x = width - marginRight;
    const labels = ends.flatMap(({ name, k, y }, place) => {
      const colour = PALETTE[k % PALETTE.length];
      const d = `M${x + 2},${y}L${x + LEADER - 3},${places[place]}`;
      const text = { x: x + LEADER, dy: '0.32em', fill: colour, 'font-weight': 600 };
      const parts = twoLines ? wrap(name, letters) : [shorten(name, letters)];
      return [
        svgElement('path', { d, stroke: colour, 'stroke-opacity': 0.5, fill: 'none' }),
        ...parts.map((part, line) =>
          svgElement(
            'text',
            { ...text, y: places[place] + (line - (parts.length - 1) / 2) * FONT_SIZE },
            part,
          ),
        ),
      ];
    });
    return svgElement('g', { class: 'names', 'text-anchor': 'start' }, ...labels);
  };
}

/** Lines over λ, the most important first. The first `named` get a colour, and their name in the margin. */
export function namedLines(
  lambda: readonly number[],
  lines: readonly Line[],
  named: number,
  { width = WIDTH }: FigureOptions,
): { marks: Plot.Markish[]; marginRight: number } {
  const labelled = lines.slice(0, named);
  const longest = labelled.reduce((most, { name }) => Math.max(most, [...printable(name)].length), 0);
  const letters = Math.min(longest, Math.floor((NAMES_SHARE * width) / LETTER_WIDTH));
  const marks = lines.slice(0, Math.max(named, MAX_LINES)).map(({ name, values }, k) => {
    const style = {
      x: lambda,
      y: values,
      stroke: k < named ? PALETTE[k % PALETTE.length] : MUTED,
      strokeWidth: k < named ? 1.8 : 1,
      strokeOpacity: k < named ? 1 : 0.55,
      title: () => printable(name),
      className: 'series',
    };
    return lambda.length > 1 ? Plot.line(values, style) : Plot.dot(values, style);
  });
  return {
    marks: [...marks.reverse(), endLabels(labelled, letters)],
    marginRight: labelled.length > 0 ? LEADER + 12 + letters * (LETTER_WIDTH + 0.5) : 20,
  };
}
