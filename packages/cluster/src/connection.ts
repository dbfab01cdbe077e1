import { parameter, SparsefitError } from '@sparsefit/core';
import { Redis } from 'ioredis';

export interface ClusterOptions {
  /** A `redis://` or `rediss://` URL. */
  readonly redis: string;
  /** Workers serve the executors that use the same name. Default `'sparsefit'`. */
  readonly queue?: string;
  /** How long Redis, or all the workers, may be silent before that is an error, in seconds. Default 30. */
  readonly patience?: number;
}

export const clusterSchema = {
  // `connect` checks it, since a refusal here would quote the password.
  redis: parameter.custom<string>({
    description: 'the server',
    expected: 'a redis:// URL',
    accepts: () => true,
  }),
  queue: parameter.custom<string>({
    description: 'the name of the queue',
    default: 'sparsefit',
    expected: 'a name of letters, digits, "-" and "_"',
    accepts: (value) => typeof value === 'string' && /^[\w-]+$/.test(value),
  }),
  patience: parameter.number({ description: 'seconds', default: 30, atLeast: 0.5, atMost: 86_400 }),
};

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/** The part of a URL that is safe to print. */
export function serverOf(url: unknown): string {
  const parsed = typeof url === 'string' && URL.canParse(url) ? new URL(url) : undefined;
  // An unescaped "/", "?" or "#" in a password would make its first part pass for the host.
  const whole = parsed && !`${parsed.pathname}${parsed.search}${parsed.hash}`.includes('@');
  if (
    whole &&
    isDecodable(`${parsed.username}:${parsed.password}`) &&
    /^(?:\/\d*)?$/.test(parsed.pathname) &&
    /^rediss?:$/.test(parsed.protocol) &&
    parsed.host
  )
    return parsed.host;
  throw new SparsefitError(
    'invalid-option',
    'The Redis URL must have the form redis://[:password@]host[:port][/database], with any special character of the password percent-encoded.',
  );
}

/** A connection that comes back by itself after a restart, and whose waits can be bounded. */
export class Connection {
  readonly redis: Redis;
  readonly server: string;
  private trouble = 'it does not answer';
  private readonly refused: Promise<never>;

  constructor(
    url: string,
    private readonly patience: number,
  ) {
    this.server = serverOf(url);
    // The client must read the URL as it was checked: it would take "REDISS:" for plain text.
    this.redis = new Redis(new URL(url).href, {
      // BullMQ needs commands to wait out a reconnection.
      maxRetriesPerRequest: null,
      retryStrategy: (tries) => Math.min(100 * tries, 1000),
    });
    this.refused = new Promise((_, reject) => {
      this.redis.on('error', (error: Error & { code?: string; command?: { name: string } }) => {
        this.trouble = error.code ?? error.message;
        if (/^(WRONGPASS|NOAUTH)/.test(error.message))
          reject(this.failure('it refused the user name or password'));
        else if (error.command?.name === 'select') {
          reject(this.failure(`it refused the database in the URL (${error.message})`));
          // The client would go on in database 0.
          this.redis.disconnect();
        }
      });
    });
    this.refused.catch(() => undefined);
  }

  /** The result of some commands, or an error once Redis has been silent for too long. */
  async within<Result>(commands: Promise<Result>, seconds: number = this.patience): Promise<Result> {
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(this.failure(`${this.trouble}, after ${seconds} s`)), 1000 * seconds);
    });
    try {
      return await Promise.race([commands, silence, this.refused]);
    } catch (error) {
      // The client's own errors carry the command that failed, which may hold the password.
      if (error instanceof SparsefitError) throw error;
      const { message } = error as Error;
      throw this.failure(
        /^(WRONGPASS|NOAUTH)/.test(message) ? 'it refused the user name or password' : message,
      );
    } finally {
      clearTimeout(timer);
    }
  }

  private failure(why: string): SparsefitError {
    return new SparsefitError('worker-failure', `Cannot use Redis at ${this.server}: ${why}.`);
  }
}
