/** How one option or parameter is checked. Build it with `parameter`. */
export interface Parameter<Value> {
  readonly description: string;
  /** The values it takes, in words: "a number from 0 to 1". */
  readonly expected: string;
  readonly default?: Value;
  /** It may be left out although it has no default. */
  readonly optional?: boolean;
  accepts(value: unknown): boolean;
}

export type Schema<Params> = [Params] extends [never]
  ? Readonly<Record<string, Parameter<unknown>>>
  : { readonly [Key in keyof Required<Params>]: Parameter<Params[Key]> };

/** What everything that a spec can name has. */
export interface Definition<Params> {
  readonly name: string;
  readonly description: string;
  readonly parameters?: Schema<Params>;
}

/** A spec with every default filled in. */
export interface ResolvedSpec {
  readonly name: string;
  readonly [parameter: string]: unknown;
}

/** A definition, found by its spec, with checked parameters. */
export interface Resolved<Definition> {
  readonly definition: Definition;
  /** Of the type that the definition takes. */
  readonly parameters: never;
  readonly spec: ResolvedSpec;
  /** Names the definition and its plugin, for messages. */
  readonly label: string;
}
