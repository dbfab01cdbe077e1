/** What a number's text shows about the decimal mark of its file. */
export const Mark = {
  /** Nothing: "12", "1 200". */
  none: 1,
  /** "1.5", "1,200.5", "1,200,000" */
  point: 2,
  /** "1,5", "1.200,5", "1.200.000" */
  comma: 3,
  /** "1.200" is 1.2 or 1200. */
  pointOrThousands: 4,
  /** "1,200" */
  commaOrThousands: 5,
} as const;

/** Where the mark is ambiguous, `value` takes it for a thousands separator. */
export interface NumberText {
  value: number;
  mark: number;
  /** Of bare digits with at most one mark, how many follow it. Otherwise −1. */
  decimals?: number;
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const CURRENCY = '(?:(?:US|[ACR])?\\p{Sc}|USD|EUR|GBP|CHF|JPY|CAD|AUD|INR|SEK|NOK|DKK|PLN|kr\\.?|zł|Kč)';
const DRESSED = new RegExp(
  `^([+-]?)\\s*(?:${CURRENCY}\\s*)?([+-]?)([\\d.,](?:[\\d.,'’\\s]*[\\d.,])?)([eE][+-]?\\d+)?\\s*(?:(%)|${CURRENCY})?(-?)$`,
  'u',
);
const BRACKETED = new RegExp(`^(?:${CURRENCY}\\s*)?\\((.+)\\)(\\s*%)?(?:\\s*${CURRENCY})?$`, 'u');
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const SPACED = /^[1-9]\d{0,2}(?:['’\s]\d{3})+(?:[.,]\d*)?$/;
/** Groups of two are the Indian style: 12,34,567. */
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?$/;

/** Digits with at most one mark, which is nearly every cell of a large file. */
function readBare(text: string, out: NumberText): boolean {
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let whole = 0;
  let markAt = -1;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) whole = whole * 10 + (code - 48);
    else if ((code === 46 || code === 44) && markAt < 0) markAt = at;
    else return false;
  }
  const digits = text.length - start - (markAt < 0 ? 0 : 1);
  if (digits === 0) return false;
  const comma = markAt >= 0 && text.charCodeAt(markAt) === 44;
  const decimals = markAt < 0 ? 0 : text.length - markAt - 1;
  const ambiguous = decimals === 3 && digits > 3 && digits <= 6 && text.charCodeAt(start) !== 48;
  if (ambiguous) out.mark = comma ? Mark.commaOrThousands : Mark.pointOrThousands;
  else out.mark = markAt < 0 ? Mark.none : comma ? Mark.comma : Mark.point;
  out.decimals = decimals;
  // Up to 15 digits, both operands are exact, so the quotient is rounded once, as `Number` would round it.
  if (digits > 15) out.value = Number(comma ? text.replace(',', '.') : text);
  else out.value = (start ? -whole : whole) / POWERS_OF_TEN[ambiguous ? 0 : decimals];
  return Number.isFinite(out.value);
}

/** Exponents, signs of currency and percent, thousands separators, and an accountant's negatives. */
function readDressed(text: string, out: NumberText): boolean {
  const bracketed = BRACKETED.exec(text);
  const match = DRESSED.exec(
    (bracketed ? bracketed[1].trim() + (bracketed[2] ?? '') : text).replace(/[−–]/g, '-'),
  );
  if (!match) return false;
  const [, before, after, written, exponent, percent, trailing] = match;
  const signs = before + after + trailing + (bracketed ? '-' : '');
  if (signs.length > 1 || !/\d/.test(written)) return false;
  let digits = SPACED.test(written) ? written.replace(/['’\s]/g, '') : written;
  if (AMBIGUOUS.test(digits) && !exponent) {
    out.mark = digits.includes(',') ? Mark.commaOrThousands : Mark.pointOrThousands;
    digits = digits.replace(/[.,]/, '');
  } else if (WITH_POINT.test(digits) && !(AMBIGUOUS.test(digits) && digits.includes(','))) {
    out.mark = /[.,]/.test(digits) ? Mark.point : Mark.none;
    digits = digits.replaceAll(',', '');
  } else if (WITH_COMMA.test(digits)) {
    out.mark = Mark.comma;
    digits = digits.replaceAll('.', '').replace(',', '.');
  } else return false;
  out.value = Number(`${signs}${digits}e${Number(exponent?.slice(1) ?? 0) - (percent ? 2 : 0)}`);
  return Number.isFinite(out.value);
}

/** Reads a trimmed cell into `out`, if it is a finite number in any usual spelling. 12% is 0.12. */
export function readNumber(text: string, out: NumberText): boolean {
  if (readBare(text, out)) return true;
  out.decimals = -1;
  // East Asian keyboards type full-width digits and signs.
  const narrow = /[０-９]/.test(text) ? text.normalize('NFKC') : text;
  return text.length <= 64 && /\d/.test(narrow) && readDressed(narrow, out);
}

/** The value of an ambiguous number once its mark is known to be decimal, rounded as if read that way. */
export function asDecimal(value: number): number {
  return Number.isInteger(value) ? value / 1000 : Number(`${value}e-3`);
}
