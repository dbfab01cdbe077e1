/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';

/** Reads an attribute by its name without a prefix. */
export type Attribute = (name: string) => string | undefined;

export interface Visitor {
  open?(tag: string, attribute: Attribute): void;
  /** `text` is what stood directly before the closing tag. */
  close?(tag: string, text: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Visits the elements of a part of a workbook, if it has that part. Prefixes differ by writer, and are dropped. */
export function visitXml(bytes: Uint8Array | undefined, { open, close }: Visitor): void {
  if (!bytes) return;
  const parser = new Parser();
  let text = '';
  parser.on('error', (error) => {
    throw error;
  });
  parser.on('openTag', (name, attributes, decode) => {
    text = '';
    open?.(local(name), (wanted) => {
      const all = attributes();
      const value = all[wanted] ?? Object.entries(all).find(([key]) => local(key) === wanted)?.[1];
      return value && decode(value);
    });
  });
  parser.on('text', (piece, decode) => {
    text += decode(piece);
  });
  parser.on('cdata', (piece) => {
    text += piece;
  });
  parser.on('closeTag', (name) => close?.(local(name), text));
  parser.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}

/** Excel writes a character that XML forbids as _x000D_. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
