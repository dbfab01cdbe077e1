import { compare, type Timing } from './compare';
import { type FirstCall, inFreshProcess } from './fresh';
import type { RSession } from './r-session';
import type { Row } from './row';

export interface TableOptions {
  /** The last comparison: the peer tightened toward our accuracy, or our tolerance loosened to the peer's. */
  readonly matched: 'tightened' | 'loosened' | undefined;
  /** Peers to leave out. */
  readonly without: readonly string[];
}

const MATCHED_HEADERS = {
  tightened: 'Peer tightened: times, error',
  loosened: 'At the peer’s accuracy: times, our error',
};

const milliseconds = (seconds: number): string => (1000 * seconds).toFixed(seconds < 0.01 ? 1 : 0);
const exponent = (error: number | undefined): string => error?.toExponential(0) ?? '';
const line = (cells: readonly unknown[]): void => console.log(`| ${cells.join(' | ')} |`);

export const times = (ratio: number): string => ratio.toFixed(ratio < 1 ? 2 : 1);

export interface Ratios {
  readonly id: string;
  readonly ratio: number;
  readonly matchedRatio: number;
}

/** Measures the rows and prints each as it ends. */
export async function printTable(
  r: RSession,
  rows: readonly Row[],
  { matched, without }: TableOptions,
): Promise<Ratios[]> {
  if (rows.length === 0) return [];
  const header = [
    ...['ID', 'Work', 'n × p', 'Ours, ms', 'Peer', 'Peer, ms', 'Times faster', 'Our error', 'Peer’s error'],
    ...(matched ? [MATCHED_HEADERS[matched]] : []),
    ...['First call, ms', 'Memory, MB (× X)'],
  ];
  console.log();
  line(header);
  line(header.map(() => '---'));
  const ratios: Ratios[] = [];
  const notes: string[] = [];
  for (const { id, work, prepare } of rows) {
    const prepared = prepare();
    const workload = { ...prepared, peers: prepared.peers.filter(({ name }) => !without.includes(name)) };
    if (workload.peers.length === 0) continue;
    const first = inFreshProcess<FirstCall>('first', id);
    const { x } = workload.inputs;
    const { ours, loose, peer, others } = await compare(r, workload, matched === 'tightened');
    const ratio = peer.seconds / ours.seconds;
    const changed: Timing | undefined = peer.tight ?? loose;
    const matchedRatio = (peer.tight ?? peer).seconds / (loose ?? ours).seconds;
    ratios.push({ id, ratio, matchedRatio });
    if (others.length > 0) notes.push(`${id}: ${others.join(', ')}`);
    line([
      id,
      work,
      `${x.rows} × ${x.columns}`,
      milliseconds(ours.seconds),
      peer.name,
      milliseconds(peer.seconds),
      `**${times(ratio)}**`,
      exponent(ours.error),
      exponent(peer.error),
      ...(matched ? [changed ? `${times(matchedRatio)}, ${exponent(changed.error)}` : ''] : []),
      milliseconds(first.seconds),
      `${(first.peakBytes / 1e6).toFixed(0)} (${(first.peakBytes / x.values.byteLength).toFixed(1)})`,
    ]);
  }
  if (notes.length > 0) console.log(`\nThe slower peers. ${notes.join('; ')}.`);
  return ratios;
}
