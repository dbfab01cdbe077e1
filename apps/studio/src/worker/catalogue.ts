import {
  type Definition,
  type Engine,
  type Family,
  type Parameter,
  responseTypeOf,
  SparsefitError,
} from '@sparsefit/core';
import { ratioOf } from '@sparsefit/train/pipeline';
import { createEngine, engine, plugins } from 'sparsefit';
import { arctangent } from 'sparsefit-plugin-arctangent';
import { type Catalogue, type Entry, type Field, writeValue } from '../settings/specs';

export const engineFor = (template: boolean): Engine =>
  template ? createEngine([...plugins, arctangent]) : engine;

function describeField([name, rule]: [string, Parameter<unknown>]): Field {
  const { description, expected } = rule;
  // A parameter keeps no list of its choices, but it quotes them when it says what it expects.
  const quoted = Array.from(expected.matchAll(/"([^"]+)"/g), ([, word]) => word);
  const isChoice = expected.startsWith('one of "') && quoted.every((word) => rule.accepts(word));
  const unset = rule.optional ? 'automatic' : 'required';
  return {
    name,
    description,
    expected,
    placeholder: rule.default === undefined ? unset : writeValue(rule.default),
    choices: expected === 'true or false' ? ['true', 'false'] : isChoice ? quoted : undefined,
    takesList: expected.includes('list'),
  };
}

/** A loss with its default parameters, unless it has one that must be given. */
function defaultFamily(source: Engine, name: string): Family | undefined {
  try {
    const { definition, parameters } = source.resolve('losses', name);
    return definition.create(parameters);
  } catch (error) {
    if (error instanceof SparsefitError && error.code === 'invalid-option') return undefined;
    throw error;
  }
}

/** Every choice that the studio offers comes from here, so a new plugin needs no change to it. */
export function readCatalogue(source: Engine = engineFor(true)): Catalogue {
  const entries = (kind: keyof Catalogue): Entry[] =>
    source.list(kind).map(({ name, description, parameters = {} }: Definition<never>) => {
      const family = kind === 'losses' ? defaultFamily(source, name) : undefined;
      return {
        name,
        description,
        fields: Object.entries(parameters).map(describeField),
        template: arctangent[kind]?.some((own) => own.name === name) ?? false,
        accepts: family?.accepts ?? [],
        responseType: family && responseTypeOf(family),
        ordered: family?.orderedClasses !== undefined,
        logLink: family !== undefined && ratioOf(family, 1) === 'rate',
      };
    });
  return {
    losses: entries('losses'),
    penalties: entries('penalties'),
    estimators: entries('estimators'),
    measures: entries('measures'),
  };
}
