export type Method<Result = unknown> = (...args: unknown[]) => Result;

/**
 * Replaces a method of one object with `around`, which is given the method as it was. An inherited one is looked up on
 * each call, so that a spy or a tracer that comes later still sees it.
 */
export function patch<Result, Args extends unknown[] = unknown[]>(
  target: object,
  name: string,
  around: (original: Method<Result>, ...args: Args) => Result,
): void {
  const methods = target as Record<string, unknown>;
  const holder = Object.hasOwn(target, name) ? { [name]: methods[name] } : (Object.getPrototypeOf(target) as object);
  const original: Method<Result> = (...args) => (Reflect.get(holder, name) as Method<Result>).apply(target, args);
  methods[name] = (...args: Args): Result => around(original, ...args);
}
