type Method = (...args: unknown[]) => unknown;

/**
 * The method as it would be without the replacement that the caller is about to put on `target`. An inherited one is
 * looked up on each call, so that a spy or a tracer that comes later still sees it.
 */
export function originalOf<Target extends object, Name extends keyof Target>(target: Target, name: Name): Target[Name] {
  const holder = (Object.hasOwn(target, name) ? { [name]: target[name] } : Object.getPrototypeOf(target)) as Target;
  return ((...args: unknown[]) => (holder[name] as Method).apply(target, args)) as Target[Name];
}
