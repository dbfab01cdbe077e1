import { SparsefitError } from '@sparsefit/core';
import { expose, type TransferHandler, transferHandlers } from 'comlink';
import { errorInControls } from '../settings/recipe';
import { Session } from './session';

// Comlink sends only an error's message, so the controls are named here, where its fields are known.
const thrown = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, unknown>;
transferHandlers.set('throw', {
  ...thrown,
  serialize: ({ value }: { value: unknown }) =>
    thrown.serialize({ value: value instanceof SparsefitError ? new Error(errorInControls(value)) : value }),
});

expose(new Session());
