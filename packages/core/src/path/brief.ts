/** Gives a result a short form for Node's `console.log`. Its fields stay as they are, and `console.dir` shows them all. */
export function printsAs<Result extends object>(result: Result, brief: () => string): Result {
  return Object.defineProperty(result, Symbol.for('nodejs.util.inspect.custom'), { value: brief });
}
