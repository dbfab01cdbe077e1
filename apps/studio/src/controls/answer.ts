import { useEffect, useRef, useState } from 'preact/hooks';
import type { Helper } from '../jobs';

export interface Answer<Value> {
  readonly value?: Value;
  readonly error?: Error;
}

/**
 * A worker's answer to the latest question, which is asked again when `inputs` change. The last answer stays until the
 * next comes. A drag asks faster than a large table can answer, so questions that are out of date are dropped unsent.
 */
export function useAnswer<Value>(
  helper: Helper | undefined,
  ask: (session: Helper['session']) => Promise<Value>,
  inputs: readonly unknown[],
): Answer<Value> {
  const [answer, setAnswer] = useState<Answer<Value> & { of?: Helper }>({});
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  useEffect(() => {
    let wanted = true;
    queue.current = queue.current
      .then(
        async () =>
          helper &&
          wanted &&
          setAnswer({ of: helper, value: await Promise.race([ask(helper.session), helper.ended]) }),
      )
      .catch((error) => wanted && setAnswer({ of: helper, error }));
    return () => {
      wanted = false;
    };
  }, [helper, ...inputs]);
  return answer.of === helper ? answer : {};
}
