import { SparsefitError, suggest } from '@sparsefit/core';
import { count, listNames, quote, refuse, refuseOption } from '../../messages';
import { foldName } from '../../table/table';
import type { Row } from '../header';
import type { SourceFacts } from '../rows';
import type { Archive } from '../zip';
import { type Book, readBook } from './book';
import { layOut } from './layout';
import { placeName, readSheet, type Sheet } from './sheet';

function namedSheet(book: Book, wanted: string | number, file: string): Sheet {
  const { sheets } = book;
  const named = sheets.find(({ name }) => typeof wanted === 'string' && foldName(name) === foldName(wanted));
  const entry = named ?? sheets[Number(wanted) - 1];
  const names = sheets.filter(({ xml }) => xml).map(({ name }) => name);
  if (!entry)
    refuseOption(`${file} has no sheet ${quote(String(wanted))}. ${suggest(String(wanted), names)}`, {
      option: 'sheet',
    });
  if (!entry.xml)
    refuseOption(
      `The sheet ${quote(entry.name)} of ${file} is a chart, with no cells. Choose from ${listNames(names)}.`,
      { option: 'sheet' },
    );
  return readSheet(entry.xml, book);
}

/** The first sheet that holds a table. Hidden ones come last. */
function likeliestSheet(book: Book, facts: SourceFacts): Sheet {
  const sheets = book.sheets
    .toSorted((a, b) => Number(a.hidden) - Number(b.hidden))
    .map((entry) => ({ ...entry, ...readSheet(entry.xml, book) }));
  const filled = sheets.filter(({ rows }) => rows.size > 0);
  // A cover sheet has no two rows of two cells.
  const isTable = ({ rows }: Sheet): boolean =>
    [...rows.values()].filter(({ columns }) => columns.length > 1).length > 1;
  const chosen = filled.find(isTable) ?? filled[0] ?? sheets[0];
  if (filled.length > 1 || chosen.hidden)
    facts.notes.push(
      `Read the ${chosen.hidden ? 'hidden ' : ''}sheet ${quote(chosen.name)} of ${listNames(book.sheets.map(({ name }) => name))}. For another, set the option "sheet".`,
    );
  return chosen;
}

export async function* workbookRows(
  archive: Archive,
  wanted: string | number | undefined,
  facts: SourceFacts,
): AsyncGenerator<readonly Row[], void, undefined> {
  let sheet: Sheet;
  try {
    const book = readBook(archive);
    sheet = wanted === undefined ? likeliestSheet(book, facts) : namedSheet(book, wanted, facts.name);
  } catch (cause) {
    if (cause instanceof SparsefitError) throw cause;
    refuse(
      `${facts.name} is not an xlsx workbook, or is damaged (${(cause as Error).message}). Save it as xlsx or CSV.`,
      { cause },
    );
  }
  const { uncomputed } = sheet;
  if (uncomputed.length > 0)
    facts.warnings = [
      `${facts.name} has ${count(uncomputed.length, 'formula')} whose value was never computed, such as ${placeName(uncomputed[0])}. Such a cell counts as missing. Open the workbook in a spreadsheet program, recalculate it, and save it.`,
    ];
  yield* layOut(sheet, facts.name);
}
