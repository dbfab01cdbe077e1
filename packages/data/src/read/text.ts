import { checkLimit } from '../limits';
import { quote, refuse, refuseOption } from '../messages';
import { type Chunks, joinBytes } from './bytes';
import type { SourceFacts } from './rows';

/** By a byte-order mark, or by the zero bytes that UTF-16 puts in Latin text. */
function markedEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return 'utf-8';
  if (['255,254,0,0', '0,0,254,255'].includes(head.subarray(0, 4).join()))
    refuse('The text is UTF-32, which cannot be read. Save it as UTF-8.');
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : undefined;
}

function openDecoder(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    return refuseOption(
      `${quote(encoding)} is not a known text encoding. Try utf-8, windows-1250 or shift_jis.`,
    );
  }
}

function countLines(text: string): number {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

/** Bytes of a code page form UTF-8 characters only by rare chance, so many of those mean that it is none. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).match(/[\u0080-\uffff]/g) ?? [];
  return beyondAscii.filter((character) => character !== '\ufffd').length > beyondAscii.length / 10;
}

/** Unmarked text is UTF-8, unless its bytes beyond ASCII are not: then it is Windows-1252. A mix is refused. */
async function* decode(
  bytes: Chunks<Uint8Array>,
  known: string | undefined,
  facts: SourceFacts,
): Chunks<string> {
  let decoder = openDecoder(known ?? 'utf-8');
  let state: 'ascii' | 'settled' | 'code-page' = known ? 'settled' : 'ascii';
  /** Bytes that the decoder holds back as the start of a character. */
  let pending: Uint8Array = new Uint8Array(0);
  let line = 1;

  function refuseMix(chunk: Uint8Array): never {
    const encoding = known ?? 'utf-8';
    // A chunk may start within a character, so the search starts at its second line.
    const lines = new TextDecoder(encoding).decode(chunk, { stream: true }).split('\n');
    const faulty = Math.max(
      0,
      lines.findIndex((text, at) => at > 0 && text.includes('\ufffd')),
    );
    refuse(
      `${facts.name} is not ${encoding} text throughout: see line ${line + faulty}. Save it as "CSV UTF-8", or set the option "encoding".`,
      { line: line + faulty },
    );
  }

  function next(chunk: Uint8Array, stream: boolean): string {
    if (state === 'code-page' && isMostlyUtf8(chunk)) refuseMix(chunk);
    const unread = pending.length > 0 ? joinBytes([pending, chunk]) : chunk;
    pending = new Uint8Array(0);
    try {
      const text = decoder.decode(chunk, { stream });
      // UTF-8 with a character for every byte is ASCII, and need not be searched.
      if (state === 'ascii' && text.length < unread.length && /[\u0080-\uffff]/.test(text)) state = 'settled';
      if (state === 'ascii') pending = unread.slice(text.length);
      return text;
    } catch {
      if (state !== 'ascii') refuseMix(chunk);
      state = 'code-page';
      decoder = openDecoder('windows-1252');
      facts.notes.push(
        'The text is not UTF-8, and was read as Windows-1252. If letters look wrong, set the option "encoding".',
      );
      // Without `stream`, some versions of Node take Windows-1252 for Latin-1, and lose the euro sign.
      return next(unread, true);
    }
  }

  for await (const chunk of bytes) {
    if (!decoder.encoding.startsWith('utf-16') && chunk.includes(0)) {
      const before = new TextDecoder().decode(chunk.subarray(0, chunk.indexOf(0)));
      refuse(
        `${facts.name} has a zero byte in line ${line + countLines(before)}, so it is damaged or is not a table in a known format. Save it as CSV (UTF-8), xlsx, JSON, Parquet or svmlight.`,
      );
    }
    const text = next(chunk, true);
    line += countLines(text);
    yield text;
  }
  yield next(new Uint8Array(0), false);
}

/** Text in chunks of whole lines, each ending in a line feed whatever ended it in the file. */
export async function* textChunks(
  bytes: Chunks<Uint8Array>,
  head: Uint8Array,
  encoding: string | undefined,
  facts: SourceFacts,
): Chunks<string> {
  // Windows turns a written CRLF into CR CR LF. Old programs end a file with Ctrl-Z.
  const even = (text: string): string => (text.includes('\r') ? text.replace(/\r\r\n|\r\n?/g, '\n') : text);
  let rest = '';
  for await (const text of decode(bytes, markedEncoding(head) ?? encoding, facts)) {
    // A carriage return near the end may yet be followed by its line feed.
    const end = text.lastIndexOf('\n') + 1 || text.search(/\r[^\r]+\r*$/) + 1;
    if (end > 0) {
      yield even(rest + text.slice(0, end));
      rest = '';
    }
    rest += text.slice(end);
    checkLimit(
      'documentBytes',
      rest.length,
      `A line of ${facts.name} has`,
      'characters',
      'Write one row a line.',
    );
  }
  if (rest.endsWith('\x1a')) rest = rest.slice(0, -1);
  if (rest !== '') yield even(`${rest}\n`);
}
