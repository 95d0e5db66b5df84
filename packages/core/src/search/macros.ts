import { ConfigurationError } from '../contracts/errors';
import { show } from '../support/options';
import { sharedState } from '../support/shared-state';

/** What every builder inherits from. */
export const macros = sharedState<Record<string, unknown>>('macros', () => ({}));

export function addMacro(builder: object, name: string, method: unknown): void {
  if (typeof name !== 'string' || typeof method !== 'function')
    throw new ConfigurationError('Scout.macro() takes a name and a function.');
  // With `then`, awaiting a builder would run the macro.
  if (name === 'then' || Object.hasOwn(builder, name) || name in Object.prototype) {
    throw new ConfigurationError(`Scout.macro(): ${show(name)} is taken by the builder. Choose another name.`);
  }
  macros[name] = method;
}
