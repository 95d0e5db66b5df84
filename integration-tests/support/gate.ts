import type { Engine } from 'mikro-orm-scout';

/** A promise that the test resolves when it chooses. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

type Write = 'upsert' | 'delete' | 'deleteWhere';

/** The real engine, whose writes pass through `around` first: to hold them up, or to fail them. */
export function intercepted(
  engine: Engine,
  around: <T>(name: Write, call: () => Promise<T>, args: unknown[]) => Promise<T>,
): Engine {
  return new Proxy(engine, {
    get(target, name: keyof Engine) {
      const member = target[name];
      if (typeof member !== 'function') return member;
      const method = member.bind(target) as (...args: unknown[]) => Promise<unknown>;
      if (!['upsert', 'delete', 'deleteWhere'].includes(name)) return method;
      return (...args: unknown[]) => around(name as Write, () => method(...args), args);
    },
  });
}

/** An engine whose next write can be held up before it is sent. */
export function holdable(real: Engine) {
  let next: { arrived: () => void; released: Promise<void> } | undefined;
  const engine = intercepted(real, async (_name, call) => {
    const held = next;
    next = undefined;
    held?.arrived();
    await held?.released;
    return call();
  });
  function hold() {
    const [arrival, release] = [gate(), gate()];
    next = { arrived: arrival.open, released: release.opened };
    return { arrived: arrival.opened, release: release.open };
  }
  return { engine, hold };
}

/** Waits until `holds` does, for half a minute at most. */
export async function until(holds: () => unknown): Promise<void> {
  for (let tries = 0; !(await holds()); tries++) {
    if (tries > 3000) throw new Error(`This never came true: ${holds}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
