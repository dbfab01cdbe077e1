import { SparsefitError, suggest } from '@sparsefit/core';
import { checkLimit } from '../limits';
import { listNames, quote, refuse, refuseOption } from '../messages';
import { foldName } from '../table/table';
import { type Chunks, gather, joinBytes } from './bytes';
import { countFilled, type Row } from './header';
import type { SourceFacts } from './rows';

interface Sheet {
  readonly sheet: string;
  readonly data: readonly Row[];
}

async function readSheets(bytes: Uint8Array<ArrayBuffer>, name: string): Promise<Sheet[]> {
  const [{ unzipSync }, { default: readXlsx }] = await Promise.all([
    import('fflate'),
    import('read-excel-file/universal'),
  ]);
  try {
    let size = 0;
    // The archive's directory gives the sizes, so nothing is unzipped to learn them.
    unzipSync(bytes, {
      filter({ originalSize }): boolean {
        size += originalSize;
        return false;
      },
    });
    checkLimit('documentBytes', size, `${name} unzips to`, 'bytes', 'Save the sheet as CSV.');
    return await readXlsx(bytes.buffer);
  } catch (cause) {
    if (cause instanceof SparsefitError) throw cause;
    return refuse(
      `${name} is not an xlsx workbook, or is damaged. Unzip it if it is an archive, or save it as xlsx or CSV.`,
      { cause },
    );
  }
}

function chooseSheet(
  sheets: readonly Sheet[],
  wanted: string | number | undefined,
  facts: SourceFacts,
): Sheet {
  const names = sheets.map(({ sheet }) => sheet);
  if (wanted !== undefined) {
    const named =
      typeof wanted === 'string'
        ? sheets.find(({ sheet }) => foldName(sheet) === foldName(wanted))
        : undefined;
    return (
      named ??
      sheets[Number(wanted) - 1] ??
      refuseOption(`${facts.name} has no sheet ${quote(String(wanted))}. ${suggest(String(wanted), names)}`)
    );
  }
  // A cover sheet has no two rows of two cells.
  const tables = sheets.filter(({ data }) => data.filter((row) => countFilled(row) > 1).length > 1);
  const chosen = tables[0] ?? sheets.find(({ data }) => data.length > 0) ?? { sheet: '', data: [] };
  if (sheets.filter(({ data }) => data.length > 0).length > 1)
    facts.notes.push(
      `Read the sheet ${quote(chosen.sheet)} of ${listNames(names)}. For another, set the option "sheet".`,
    );
  return chosen;
}

export async function* workbookRows(
  bytes: Chunks<Uint8Array>,
  sheet: string | number | undefined,
  facts: SourceFacts,
): Chunks<readonly Row[]> {
  yield chooseSheet(await readSheets(joinBytes(await gather(bytes)), facts.name), sheet, facts).data;
}
