import * as Plot from '@observablehq/plot';
import * as linkedom from 'linkedom';
import { type FigureOptions, requireShape } from './input';
import { escapeMarkup, formatTick, printable, shorten, tickFormatFor } from './text';

/** An SVG element. `scale('x')` maps between data and pixels, as in any Observable Plot. */
export type Figure = SVGSVGElement & Plot.Plot;

export const WIDTH = 640;
export const FONT_SIZE = 12;
/** A generous mean width of a letter at that size, since Node cannot measure text. */
export const LETTER_WIDTH = 7;

/** The distance of a title below its axis, which leaves room for the tails of its letters. */
export const LABEL_OFFSET = 37;

/** Mid-tones, so that they can be read as text on white and on black. */
export const PALETTE = [
  '#3b6fd4',
  '#d9622b',
  '#1f9470',
  '#c94f8c',
  '#8a63d2',
  '#b0830c',
  '#1592b0',
  '#d4434b',
  '#6b8f1f',
  '#9c6b4e',
] as const;
export const [ACCENT, HIGHLIGHT] = PALETTE;
export const MUTED = '#98a2b3';
/** The halo that keeps a word clear of the lines behind it. A dark page sets the variable. */
export const BACKGROUND = 'var(--figure-background, white)';

const SVG = 'http://www.w3.org/2000/svg';
let standIn: Document | undefined;

/** The page's document, or a stand-in where there is none. Browser bundles leave the stand-in out. */
function currentDocument(): Document {
  if (typeof document !== 'undefined') return document;
  // Read as a plain object, or bundlers warn of the export that their empty module lacks.
  const { parseHTML } = { ...linkedom };
  standIn ??= parseHTML('<!doctype html><html></html>').document;
  return standIn;
}

export function svgElement(
  tag: string,
  attributes: Readonly<Record<string, string | number>>,
  ...children: (Node | string)[]
): SVGElement {
  const element = currentDocument().createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** The least and greatest finite value, a little apart even when they are equal. */
export function extent(values: Iterable<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  if (low > high) return [0, 1];
  const margin = high - low > 1e-9 * Math.abs(high) ? 0 : Math.abs(high) / 10 || 1;
  return [low - margin, high + margin];
}

/** A vertical axis over these values, with the margin that its ticks need. */
export function valueAxis(values: Iterable<number>, label: string | null): Plot.PlotOptions {
  const [low, high] = extent(values);
  const step = 10 ** Math.floor(Math.log10((high - low) / 5));
  const letters = [low, high].map((end) => formatTick((Math.round(end / step) + 0.5) * step).length);
  return {
    marginLeft: Math.max(40, 14 + LETTER_WIDTH * Math.max(...letters)),
    y: {
      domain: [low, high],
      label: label && printable(label),
      labelArrow: 'none',
      grid: true,
      inset: 8,
      ticks: 5,
      tickSize: 0,
      tickFormat: tickFormatFor([low, high]),
    },
  };
}

/** A horizontal axis over these values. */
export function bottomAxis(values: Iterable<number>, label: string, width: number): Plot.ScaleOptions {
  const domain = extent(values);
  return {
    domain,
    labelOffset: LABEL_OFFSET,
    label: shorten(label, Math.floor(width / LETTER_WIDTH) - 8),
    labelAnchor: 'center',
    labelArrow: 'none',
    inset: 8,
    ticks: width / 100,
    tickFormat: tickFormatFor(domain),
  };
}

/** Draws in the house style. `summary` is what a screen reader says. */
export function draw(summary: string, size: FigureOptions, options: Plot.PlotOptions): Figure {
  const width = size.width ?? WIDTH;
  const figure = Plot.plot({
    document: currentDocument(),
    className: 'sparsefit-figure',
    ariaLabel: printable(summary),
    width,
    height: size.height ?? Math.round(Math.min(400, Math.max(260, 0.62 * width))),
    marginTop: 28,
    marginRight: 20,
    marginBottom: 42,
    ...options,
  }) as Figure;
  // Observable Plot names each group of marks, which ARIA forbids on an element without a role.
  for (const group of Array.from(figure.querySelectorAll('g[aria-label]')))
    group.setAttribute('role', 'group');
  figure.setAttribute('role', 'img');
  figure.setAttribute('font-size', String(FONT_SIZE));
  return figure;
}

/** The stand-in document writes HTML, which leaves some signs in attributes as they are. XML may not. */
function serialize(node: Node): string {
  if (node.nodeType !== 1) return escapeMarkup(node.textContent ?? '');
  const { localName, attributes, childNodes } = node as Element;
  const pairs = Array.from(attributes, ({ name, value }) =>
    name === 'xmlns' ? '' : ` ${name}="${escapeMarkup(value)}"`,
  );
  const namespace = localName === 'svg' ? ` xmlns="${SVG}"` : '';
  return `<${localName}${namespace}${pairs.join('')}>${Array.from(childNodes, serialize).join('')}</${localName}>`;
}

/** A figure as the text of an SVG file, which is also fit to put into HTML. */
export function toSvg(figure: SVGSVGElement): string {
  requireShape(figure, ['localName', 'attributes'], 'toSvg', 'a figure');
  return serialize(figure);
}
