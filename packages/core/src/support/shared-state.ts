/** One value for the whole process. An application may load the ESM and the CommonJS build side by side. */
export function sharedState<T>(name: string, create: () => T): T {
  const holder = globalThis as Record<symbol, T | undefined>;
  return (holder[Symbol.for(`mikro-orm-scout.${name}`)] ??= create());
}
