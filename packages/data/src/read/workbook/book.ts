import type { Archive } from '../zip';
import { isTrue, unescapeText, visitXml } from './xml';

/** What a cell's format makes of its number. `clock` shows a time of day, and `elapsed` any number of hours. */
export type Style = 'number' | 'date' | 'clock' | 'elapsed';

export interface SheetEntry {
  readonly name: string;
  readonly hidden: boolean;
  /** Absent for a sheet without cells, such as a chart. */
  readonly xml: Uint8Array | undefined;
}

/** What the sheets of a workbook share. */
export interface Book {
  readonly sheets: readonly SheetEntry[];
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  readonly from1904: boolean;
  /** Its writer asks for every formula to be computed on opening. */
  readonly stale: boolean;
}

/** The formats that ECMA-376 numbers itself, with the East Asian ones. */
function builtInStyle(id: number): Style {
  const within = (...ranges: number[][]): boolean =>
    ranges.some(([first, last]) => id >= first && id <= last);
  if (id === 46) return 'elapsed';
  if (within([18, 21], [32, 33], [45, 47])) return 'clock';
  return within([14, 22], [27, 36], [50, 58]) ? 'date' : 'number';
}

function customStyle(code: string): Style {
  const bare = code.replace(/"[^"]*"|[\\_*].|general/gi, '');
  if (/\[(?:h+|m+|s+)\]/i.test(bare)) return 'elapsed';
  const letters = bare.replace(/\[[^\]]*\]/g, '');
  // A unit that was left unquoted, as in 0.0 m, follows digits.
  if (/[0#?]/.test(letters.replace(/s[.,]0+/gi, 's'))) return 'number';
  if (/[dy]/i.test(letters)) return 'date';
  return /[hs]/i.test(letters) ? 'clock' : /m/i.test(letters) ? 'date' : 'number';
}

function readStyles(xml: Uint8Array | undefined): Style[] {
  const custom = new Map<number, Style>();
  const styles: Style[] = [];
  let section = '';
  visitXml(xml, {
    open(tag, attribute): void {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(tag)) section = tag;
      const id = Number(attribute('numFmtId'));
      if (tag === 'numFmt' && section === 'numFmts')
        custom.set(id, customStyle(attribute('formatCode') ?? ''));
      if (tag === 'xf' && section === 'cellXfs') styles.push(custom.get(id) ?? builtInStyle(id));
    },
  });
  return styles;
}

function readStrings(xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let runs = '';
  // A phonetic guide repeats the text in another script.
  let phonetic = false;
  visitXml(xml, {
    open(tag): void {
      if (tag === 'si') runs = '';
      if (tag === 'rPh') phonetic = true;
    },
    close(tag, text): void {
      if (tag === 't' && !phonetic) runs += text;
      if (tag === 'rPh') phonetic = false;
      if (tag === 'si') strings.push(unescapeText(runs));
    },
  });
  return strings;
}

/** The parts that one part refers to, by their ids. `kind` is the last word of a relationship's type. */
function relationships(
  archive: Archive,
  path: string,
): Map<string | undefined, { kind?: string; path: string }> {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const found = new Map<string | undefined, { kind?: string; path: string }>();
  visitXml(archive.get(`${folder}_rels/${path.slice(folder.length)}.rels`), {
    open(tag, attribute): void {
      const target = attribute('Target') ?? '';
      if (tag === 'Relationship')
        found.set(attribute('Id'), {
          kind: attribute('Type')?.split('/').at(-1),
          path: target.startsWith('/') ? target.slice(1) : folder + target.replace(/^\.\//, ''),
        });
    },
  });
  return found;
}

export function readBook(archive: Archive): Book {
  const path =
    [...relationships(archive, '').values()].find(({ kind }) => kind === 'officeDocument')?.path ??
    'xl/workbook.xml';
  if (path.endsWith('.bin')) throw new Error('it is a binary xlsb workbook');
  const related = relationships(archive, path);
  const part = (wanted: string): Uint8Array | undefined =>
    archive.get([...related.values()].find(({ kind }) => kind === wanted)?.path ?? `xl/${wanted}.xml`);
  const sheets: SheetEntry[] = [];
  let from1904 = false;
  let stale = false;
  visitXml(archive.get(path), {
    open(tag, attribute): void {
      if (tag === 'workbookPr') from1904 ||= isTrue(attribute('date1904'));
      if (tag === 'calcPr') stale = isTrue(attribute('fullCalcOnLoad'));
      if (tag !== 'sheet') return;
      const target = related.get(attribute('id'));
      const xml = target?.kind === 'worksheet' ? archive.get(target.path) : undefined;
      sheets.push({
        name: unescapeText(attribute('name') ?? ''),
        hidden: (attribute('state') ?? 'visible') !== 'visible',
        xml,
      });
    },
  });
  if (sheets.length === 0) throw new Error('it has no sheets');
  return {
    sheets,
    strings: readStrings(part('sharedStrings')),
    styles: readStyles(part('styles')),
    from1904,
    stale,
  };
}
