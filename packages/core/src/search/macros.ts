import { ConfigurationError } from '../errors';
import { show } from '../support/options';

const MACROS = Symbol.for('mikro-orm-scout.macros');

/** What every builder inherits from. It is global so that the ESM and the CommonJS build share it. */
export const macros = ((globalThis as { [MACROS]?: Record<string, unknown> })[MACROS] ??= {});

export function addMacro(builder: object, name: string, method: unknown): void {
  if (typeof name !== 'string' || typeof method !== 'function')
    throw new ConfigurationError('Scout.macro() takes a name and a function.');
  // With `then`, awaiting a builder would run the macro.
  if (name === 'then' || Object.hasOwn(builder, name) || name in Object.prototype) {
    throw new ConfigurationError(`Scout.macro(): ${show(name)} is taken by the builder. Choose another name.`);
  }
  macros[name] = method;
}
