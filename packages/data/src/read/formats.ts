import { refuse } from '../messages';
import type { Format } from './options';

const UNPACK = 'Unpack it first. Only gzip and zip are undone here.';
const FROM_PANDAS = 'or with to_parquet in pandas';

/** Formats that are not read: how each starts, what it is, and the way out. */
const FOREIGN: readonly (readonly [start: string, what: string, remedy: string])[] = [
  [
    '\\xd0\\xcf\\x11\\xe0',
    'an old .xls workbook, or has a password',
    'Save it as xlsx without one, or as CSV.',
  ],
  [
    '<stata_dta>|[\\x66-\\x73][\\x01\\x02]\\x01\\0',
    'a Stata file',
    'Write it as CSV with "export delimited" in Stata, or with haven::read_dta and write.csv in R.',
  ],
  ['\\$FL[23]@', 'an SPSS file', 'Export it as CSV from SPSS, or with haven::read_sav and write.csv in R.'],
  [
    '\\0{12}\\xc2\\xea\\x81\\x60|HEADER RECORD\\*{7}LIB',
    'a SAS file',
    'Write it as CSV with PROC EXPORT, or with haven::read_sas or read_xpt and write.csv in R.',
  ],
  [
    'RD[ABX][23]\\n|[XB]\\n(?:\\0\\0\\0[\\x02\\x03]|[\\x02\\x03]\\0\\0\\0)',
    'an R data file (rds or RData)',
    'Load it in R, and write it with write.csv.',
  ],
  ['\\x93NUMPY', 'a NumPy array (npy or npz)', `Write it with numpy.savetxt and a header, ${FROM_PANDAS}.`],
  ['\\x80[\\x02-\\x05]', 'a Python pickle', `Load it in Python, and write it as CSV, ${FROM_PANDAS}.`],
  ['\\x89HDF', 'an HDF5 file', `Write its table as CSV, ${FROM_PANDAS}.`],
  ['MATLAB \\d\\.\\d MAT', 'a MATLAB file', 'Write it as CSV with writetable.'],
  [
    'SQLite format 3\\0',
    'an SQLite database',
    'Write one table with: sqlite3 -header -csv FILE "select * from TABLE".',
  ],
  ['FEA1\\0', 'a Feather file of version 1', 'Write it again as version 2, or as Parquet.'],
  ['ORC[\\0-\\x1f][^]{0,64}\\0|Obj\\x01', 'an ORC or Avro file', 'Write it as Parquet or CSV.'],
  [
    '(?:\\xef\\xbb\\xbf)?\\s*<(?:\\?xml |!(?:DOCTYPE|doctype) |(?:html|HTML|table|TABLE)[ >])',
    'a web page or an XML document',
    'Open it in a spreadsheet program, and save it as xlsx or CSV.',
  ],
  ['%PDF-', 'a PDF document', 'Copy its table into a spreadsheet, and save that as xlsx or CSV.'],
  ['BZh[1-9]1AY&SY', 'compressed with bzip2', UNPACK],
  ['\\xfd7zXZ\\0', 'compressed with xz', UNPACK],
  ['\\x28\\xb5\\x2f\\xfd', 'compressed with Zstandard', UNPACK],
  ['\\x04\\x22\\x4d\\x18', 'compressed with LZ4', UNPACK],
  ['7z\\xbc\\xaf', 'a 7z archive', UNPACK],
  ['Rar!\\x1a', 'a RAR archive', UNPACK],
  ['[^]{257}ustar(?:\\0|  \\0)', 'a tar archive', UNPACK],
];

const SVMLIGHT_LINE = /^\s*[^\s,;]*(?:\s+qid:\d+)?(?:\s+\d+:[^\s:,;]+)*\s*$/;

/** By a file's first bytes. A zip archive may be a workbook. A known format that is not read is refused by name. */
export function binaryFormat(head: Uint8Array, name: string): Format | 'zip' | undefined {
  const magic = String.fromCharCode(...head);
  for (const [start, what, remedy] of FOREIGN)
    if (new RegExp(`^(?:${start})`).test(magic)) refuse(`${name} is ${what}. ${remedy}`);
  if (magic.startsWith('PK\x03\x04')) return 'zip';
  if (magic.startsWith('ARROW1\0') || magic.startsWith('\xff\xff\xff\xff')) return 'arrow';
  // Text may start with PAR1 too, but Parquet goes on with a byte that is not printed.
  return magic.startsWith('PAR1') && head[4] < 0x20 && !/[\t\n\r]/.test(magic[4]) ? 'parquet' : undefined;
}

/** By content, since a name may be wrong, and standard input has none. */
export function textFormat(text: string): Format {
  // JSON below a comment or a code fence is still best refused as JSON.
  const sample = text.replace(/^(?:\s*(?:```|\/[/*]|#).*\n){1,50}/, '');
  if (/^\s*\{.*\}\s*\n\s*\{/.test(sample)) return 'jsonl';
  if (/^\s*(?:\{\s*["}]|\[\s*[[{\]])/.test(sample)) return 'json';
  const lines = sample
    .split('\n', 50)
    .map((line) => line.split('#', 1)[0].trim().split(/\s+/, 50).join(' '))
    .filter((line) => line !== '');
  const labelled = /^[^a-z]|:/i.test(lines[0] ?? '');
  return labelled &&
    lines.some((line) => / \d+:/.test(line)) &&
    lines.every((line) => SVMLIGHT_LINE.test(line))
    ? 'svmlight'
    : 'csv';
}
