import type { StatedModel } from '@sparsefit/testing';
import { median, secondsOf } from './fresh';
import type { RSession } from './r-session';
import type { Peer, RPeer, Workload } from './row';

/** Each side warms up for this long, and at least once. The first call is reported apart. */
const WARM_UP_SECONDS = 1;
/** Runs go on for this long, from 5 to 31 of them. */
const TIMING_SECONDS = 4;
/** A tightened call slower than this is timed once. */
const SLOW_SECONDS = 3;
/** A tolerance must be under 1, and a peer's error may not be. We are never loosened beyond this. */
const MAX_TOLERANCE = 0.5;

export interface Timing {
  readonly seconds: number;
  readonly error: number | undefined;
}

export interface PeerTiming extends Timing {
  readonly name: string;
  readonly tight: Timing | undefined;
}

function worstError(workload: Workload, models: readonly StatedModel[], who: string): number | undefined {
  if (!workload.error) return undefined;
  if (models.length !== workload.lambda.length)
    throw new Error(`${who} fitted ${models.length} of ${workload.lambda.length} λ values.`);
  const { checkEvery = 1 } = workload;
  return Math.max(...models.filter((_, k) => (k + 1) % checkEvery === 0).map(workload.error));
}

/** The error of the fit that the peer ran last. */
async function peerError(r: RSession, workload: Workload, peer: Peer): Promise<number | undefined> {
  if ('run' in peer) return worstError(workload, [...(await peer.run())], peer.name);
  if (!peer.coefficients) return undefined;
  const values = await r.read(peer.coefficients);
  const height = (workload.inputs.x.columns + 1) * (workload.outputs ?? 1);
  const models = Array.from({ length: values.length / height }, (_, k) => ({
    lambda: workload.lambda[k],
    intercept: values[k * height],
    coefficients: values.subarray(k * height + 1, (k + 1) * height),
  }));
  return worstError(workload, models, peer.name);
}

async function tighten(r: RSession, workload: Workload, peer: RPeer): Promise<Timing | undefined> {
  if (!peer.tightCall) return undefined;
  const times = [await r.time(peer.tightCall)];
  while (times[0] < SLOW_SECONDS && times.length < 5) times.push(await r.time(peer.tightCall));
  return { seconds: median(times), error: await peerError(r, workload, peer) };
}

async function warmUp(time: () => Promise<number>): Promise<void> {
  for (let spent = 0, count = 0; spent < WARM_UP_SECONDS && count < 20; count++) spent += await time();
}

/** Times both sides in turn after a warm-up, and returns ours with the fastest peer's. */
export async function compare(
  r: RSession,
  workload: Workload,
  tightened: boolean,
): Promise<{ ours: Timing; loose: Timing | undefined; peer: PeerTiming; others: string[] }> {
  const { peers } = workload;
  for (const [name, value] of Object.entries(workload.inputs)) await r.assign(name, value);
  for (const name of peers.flatMap((peer) => ('run' in peer ? [] : (peer.needs ?? [])))) await r.load(name);
  const names: string[] = [];
  for (const peer of peers) names.push('run' in peer ? peer.name : `${peer.name} ${await r.load(peer.name)}`);
  const timePeer = async (peer: Peer): Promise<number> =>
    'run' in peer ? secondsOf(peer.run) : r.time(peer.call);

  const errors: (number | undefined)[] = [];
  for (const peer of peers) {
    await warmUp(() => timePeer(peer));
    errors.push(await peerError(r, workload, peer));
  }
  const { run, runAt } = workload;
  const tolerance = Math.min(errors[0] ?? MAX_TOLERANCE, MAX_TOLERANCE);
  const sides = [];
  for (const call of runAt ? [run, () => runAt(tolerance)] : [run]) {
    let models: Iterable<StatedModel> = [];
    await warmUp(() => secondsOf(async () => (models = await call())));
    sides.push({ call, error: worstError(workload, [...models], 'sparsefit'), times: [] as number[] });
  }
  const theirs = peers.map((): number[] => []);
  const deadline = performance.now() + 1000 * TIMING_SECONDS;
  for (let runs = 0; runs < 5 || (runs < 31 && performance.now() < deadline); runs++) {
    for (const { call, times } of sides) times.push(await secondsOf(call));
    for (const [k, peer] of peers.entries()) theirs[k].push(await timePeer(peer));
  }

  const [ours, loose] = sides.map(({ times, error }) => ({ seconds: median(times), error }));
  const medians = theirs.map(median);
  const fastest = medians.indexOf(Math.min(...medians));
  const rival = peers[fastest];
  const tight = 'run' in rival || !tightened ? undefined : await tighten(r, workload, rival);
  return {
    ours,
    loose,
    peer: { name: names[fastest], seconds: medians[fastest], error: errors[fastest], tight },
    others: names.flatMap((name, k) =>
      k === fastest ? [] : [`${name}: ${(1000 * medians[k]).toFixed(0)} ms`],
    ),
  };
}
