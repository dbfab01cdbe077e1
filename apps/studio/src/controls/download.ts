export function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const stem = (fileName: string): string =>
  fileName.replace(/\.gz$/i, '').replace(/\.\w+$/, '') || 'data';

/** Saves the predictions for a file. */
export function downloadCsv(fileName: string, csv: string): void {
  // Without the byte-order mark a spreadsheet misreads accents.
  const mark = /[^\p{ASCII}]/u.test(csv) ? '\ufeff' : '';
  download(`${stem(fileName)}-predictions.csv`, 'text/csv', mark + csv);
}
