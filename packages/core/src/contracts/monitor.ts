/** How one server of an engine is doing. What it did not tell is absent. Sizes are bytes, and latencies milliseconds. */
export interface NodeReport {
  /** Its address, without credentials. */
  readonly url: string;
  readonly health: 'ok' | 'unhealthy' | 'unreachable';
  /** Why it is not `ok`, and what could not be read, such as the action that the key lacks. */
  readonly problems: readonly string[];
  readonly version?: string;
  /** Such as `leader`, `follower` or `not ready`. */
  readonly state?: string;
  readonly cpuPercent?: number;
  /** Of the machine. */
  readonly memory?: { readonly used: number; readonly total: number };
  /** What the engine's own process holds. */
  readonly processMemory?: number;
  readonly disk?: { readonly used: number; readonly total: number };
  /** Totals since the machine started. */
  readonly network?: { readonly received: number; readonly sent: number };
  /** Requests per second. */
  readonly rates?: Readonly<Record<'total' | 'search' | 'write' | 'import' | 'delete', number>>;
  readonly searchLatency?: number;
  /** Of batches of documents, which is how the plugin writes, and of single ones. */
  readonly importLatency?: number;
  readonly writeLatency?: number;
  readonly pendingWrites?: number;
  /** The busiest first. A name, such as `POST /multi_search`, holds no query string and no key. */
  readonly endpoints?: readonly { readonly name: string; readonly latency: number; readonly rate: number }[];
}
