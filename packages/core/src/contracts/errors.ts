import type { Failure } from './events';

const KINDS = Symbol.for('mikro-orm-scout.error-kinds');

/** The base of every error that this package throws. */
export class ScoutError extends Error {
  /** Names the class in a way that survives minifying. */
  protected static readonly kind: string = 'ScoutError';

  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    const kinds: string[] = [];
    for (let type = new.target; type.kind; type = Object.getPrototypeOf(type) as typeof ScoutError) {
      kinds.push(type.kind);
    }
    this.name = new.target.kind;
    Object.defineProperty(this, KINDS, { value: kinds });
  }

  /** Makes `instanceof` hold between the ESM and the CommonJS build, which an application may load side by side. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (!Object.hasOwn(this, 'kind')) return Function.prototype[Symbol.hasInstance].call(this, value);
    return (value as { [KINDS]?: string[] } | null | undefined)?.[KINDS]?.includes(this.kind) ?? false;
  }
}

/** An option or a mapping is wrong, or the plugin is not set up. */
export class ConfigurationError extends ScoutError {
  protected static override readonly kind: string = 'ConfigurationError';
}

/** A search or a call of the service was given something that it cannot use. */
export class QueryError extends ScoutError {
  protected static override readonly kind: string = 'QueryError';
}

/** More rows match than `throwAbove` allows, or than one call can return. */
export class TooManyHitsError extends QueryError {
  protected static override readonly kind: string = 'TooManyHitsError';
}

/** The engine, or its version, lacks a capability that was asked for. */
export class UnsupportedError extends ScoutError {
  protected static override readonly kind: string = 'UnsupportedError';
}

/** One row could not become a document, or the engine refused that document. */
export class DocumentError extends ScoutError {
  protected static override readonly kind: string = 'DocumentError';
}

/** The ORM answered a read in a way that says nothing of which rows there are. */
export class UnreadableError extends ScoutError {
  protected static override readonly kind: string = 'UnreadableError';
}

/** The engine refused a request. Sending it again would not help. */
export class EngineError extends ScoutError {
  protected static override readonly kind: string = 'EngineError';
}

/** The engine is unreachable, overloaded or too slow. The request may or may not have been applied. */
export class EngineUnavailableError extends EngineError {
  protected static override readonly kind: string = 'EngineUnavailableError';
}

/** A rebuild or rollback was refused or given up. The index is as it was. */
export class RebuildError extends ScoutError {
  protected static override readonly kind: string = 'RebuildError';

  constructor(
    message: string,
    /** The first 1,000 rows that could not be indexed, where those were the reason. */
    readonly failures: readonly Failure[] = [],
  ) {
    super(message);
  }
}

/** The queue was not drained in time. */
export class DrainTimeoutError extends ScoutError {
  protected static override readonly kind: string = 'DrainTimeoutError';
}

export function toError(thrown: unknown): Error {
  const isError = typeof (thrown as Error | null | undefined)?.message === 'string';
  return isError ? (thrown as Error) : new Error(String(thrown));
}

/** Whether the engine turned a request down for good, and so did not apply it. */
export function isRefusal(error: unknown): error is EngineError {
  return error instanceof EngineError && !(error instanceof EngineUnavailableError);
}
