import type { EncodeOptions, ReadOptions } from '@sparsefit/data';
import type { Method } from './specs';

/** The calls that made a fit. */
export interface Plan {
  readonly fileName: string;
  /** Present if the table is in Parquet parts. */
  readonly folder?: { readonly root: string; readonly paths: readonly string[] };
  readonly read: ReadOptions;
  readonly encode: EncodeOptions;
  readonly method: Method;
  readonly splits: { readonly folds?: number; readonly seed?: number };
  readonly template: boolean;
}

/** Escapes, beyond JSON's, whatever is invisible or could make the code read other than it runs. */
function quote(text: string): string {
  const inner = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (sign) => (sign === '\\"' ? '"' : sign === "'" ? "\\'" : sign))
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);
  return `'${inner}'`;
}

/** In an object literal `__proto__:` sets the prototype, quoted or not. Only a computed key makes a property. */
function key(name: string): string {
  if (name === '__proto__') return `[${quote(name)}]`;
  return /^[a-z_]\w*$/i.test(name) ? name : quote(name);
}

/** Plain data as TypeScript. Text from the user's file reaches the script through this alone. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = properties(value);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

function properties(object: object): string[] {
  return Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${key(name)}: ${literal(value)}`);
}

const block = (object: object): string =>
  `{\n${properties(object)
    .map((line) => `  ${line},\n`)
    .join('')}}`;

/** A script for Node that repeats the fit, and ends with the model that is at `index` of its path. */
export function writeCode(plan: Plan, index: number, chosen: { best: number; simplest: number }): string {
  const { fileName, folder, read, encode, method, splits, template } = plan;
  const specs = Object.entries(method).map(([role, spec]) => [
    role,
    Object.keys(spec).length > 1 ? spec : spec.name,
  ]);
  const shortcut =
    index === chosen.best ? 'best' : index === chosen.simplest ? 'oneStandardError' : undefined;
  const engine = template
    ? [
        "import { crossValidate } from '@sparsefit/model-selection';",
        "import { createEngine, plugins } from 'sparsefit';",
        "import { arctangent } from 'sparsefit-plugin-arctangent';",
        '',
        'const engine = createEngine([...plugins, arctangent]);',
      ]
    : ["import { crossValidate } from 'sparsefit';", ''];
  const parts = folder
    ? [
        'const parts = [];',
        `for (const path of ${literal(folder.paths)})`,
        `  parts.push({ path, file: new Blob([await readFile(${literal(`${folder.root}/`)} + path)]) });`,
      ]
    : [];
  const source = folder ? '{ parts }' : `await readFile(${literal(fileName)})`;
  return [
    "import { readFile } from 'node:fs/promises';",
    "import { encodeTable, readTable } from '@sparsefit/data';",
    ...engine,
    ...parts,
    `const table = await readTable(${source}${properties(read).length > 0 ? `, ${literal(read)}` : ''});`,
    `const { data } = encodeTable(table, ${block(encode)});`,
    `const cv = await crossValidate(${template ? 'engine, ' : ''}data, ${block({ ...Object.fromEntries(specs), ...splits })});`,
    `const model = cv.${shortcut ?? `path.model(${index})`};`,
    '',
    'const outputs = model.outputs.map(({ label, intercept, coefficients }) => ({',
    '  label,',
    '  intercept,',
    '  coefficients: Object.fromEntries(model.featureNames.map((name, j) => [name, coefficients[j]])),',
    '}));',
    'console.log(JSON.stringify({ lambda: model.lambda, outputs }, null, 2));',
    '',
  ].join('\n');
}
