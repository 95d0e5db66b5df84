import { access, messageOf } from './client';
import { settings } from './preferences';
import { Store } from './store';

export const paused = new Store(false);

/** With `error`, any `value` is the last good one. */
export interface Polled<Value> {
  readonly value?: Value;
  /** When `value` came. */
  readonly at?: number;
  readonly error?: string;
}

/** A value that is polled, one request at a time. It rests while the tab is hidden, paused, or without its token. */
export class Feed<Value> extends Store<Polled<Value>> {
  #timer?: ReturnType<typeof setTimeout>;
  #started = false;
  #busy = false;
  #again = false;

  constructor(
    private readonly read: (previous: Value | undefined) => Promise<Value>,
    /** Whether the server is still reading a part for the first time, so that the next poll should come soon. */
    private readonly partial: (value: Value) => boolean = () => false,
  ) {
    super({});
    const wake = (): void => this.#wake();
    document.addEventListener('visibilitychange', wake);
    for (const store of [paused, access, settings]) store.subscribe(wake);
  }

  start(): void {
    if (this.#started) return;
    this.#started = true;
    void this.refresh();
  }

  stop(): void {
    this.#started = false;
    clearTimeout(this.#timer);
  }

  /** Polls now, or once the poll under way has ended. */
  async refresh(): Promise<void> {
    clearTimeout(this.#timer);
    this.#again = this.#busy;
    if (this.#busy) return;
    this.#busy = true;
    const polled: Polled<Value> = await this.read(this.value.value).then(
      (value) => ({ value, at: Date.now() }),
      (error: unknown) => ({ ...this.value, error: access.value === 'open' ? messageOf(error) : undefined }),
    );
    this.#busy = false;
    const hurry = !polled.error && polled.value !== undefined && this.partial(polled.value);
    if (this.#again) void this.refresh();
    else this.#timer = setTimeout(() => this.#wake(), hurry ? 1000 : settings.value.interval * 1000);
    this.set(polled);
  }

  #wake(): void {
    const resting = document.hidden || paused.value || access.value !== 'open';
    if (this.#started && !resting && !this.#busy) void this.refresh();
  }
}
