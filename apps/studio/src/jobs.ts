import { proxy, type Remote, wrap } from 'comlink';
import { useRef, useState } from 'preact/hooks';
import type { Announce, Status } from './worker/progress';
import type { Session } from './worker/session';
import SessionWorker from './worker/worker?worker&inline';

/** A worker. It lives on after its job for as long as the page needs what it holds. */
export interface Helper {
  readonly session: Remote<Session>;
  /** Rejects if the worker dies or is closed, since its calls then never answer. */
  readonly ended: Promise<never>;
  close(): void;
}

class Closed extends Error {}

function startHelper(): Helper {
  const worker = new SessionWorker();
  let end: (reason: Error) => void;
  const ended = new Promise<never>((_, reject) => {
    end = reject;
  });
  ended.catch(() => worker.terminate());
  worker.addEventListener('error', ({ message }) =>
    end(new Error(`The worker stopped: ${message ?? 'it could not start'}. The data may be too large.`)),
  );
  return { session: wrap<Session>(worker), ended, close: () => end(new Closed()) };
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export interface Jobs {
  readonly status: Status | undefined;
  /** What became of the last job, unless it succeeded. */
  readonly outcome: { readonly kind: 'error' | 'cancelled'; readonly message: string } | undefined;
  /** Resolves to nothing if the job fails or is cancelled. Otherwise the caller must close the helper. */
  run<Result>(
    label: string,
    work: (session: Remote<Session>, announce: Announce) => Promise<Result>,
  ): Promise<{ result: Result; helper: Helper } | undefined>;
  cancel(): void;
  fail(error: unknown): void;
  dismiss(): void;
}

/**
 * Runs one job at a time, each in a new worker. A solver cannot hear a message while it runs, so to cancel
 * is to end the worker. That leaves the earlier result, which another worker holds, as it was.
 */
export function useJobs(): Jobs {
  const [status, setStatus] = useState<Status>();
  const [outcome, setOutcome] = useState<Jobs['outcome']>();
  const running = useRef<Helper | undefined>(undefined);
  const fail = (error: unknown): void => setOutcome({ kind: 'error', message: messageOf(error) });

  const run: Jobs['run'] = async (label, work) => {
    running.current?.close();
    const helper = startHelper();
    running.current = helper;
    setOutcome(undefined);
    setStatus({ label });
    const announce: Announce = (next) => running.current === helper && setStatus(next);
    try {
      return { result: await Promise.race([work(helper.session, proxy(announce)), helper.ended]), helper };
    } catch (error) {
      helper.close();
      if (!(error instanceof Closed)) fail(error);
      return undefined;
    } finally {
      if (running.current === helper) {
        running.current = undefined;
        setStatus(undefined);
      }
    }
  };

  function cancel(): void {
    if (!running.current) return;
    running.current.close();
    setOutcome({ kind: 'cancelled', message: 'Cancelled. Nothing has changed.' });
  }
  return { status, outcome, run, cancel, fail, dismiss: () => setOutcome(undefined) };
}
