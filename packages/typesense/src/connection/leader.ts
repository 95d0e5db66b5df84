import { bestFirst, type Node } from './node';

/** Far less than an election takes, so a node that led so recently has missed no write. */
const TRUST_MS = 1000;

/** Knows which node of a cluster leads. A follower applies a write only after the leader has acknowledged it. */
export class Leader {
  readonly #nodes: readonly Node[];
  readonly #leads: (node: Node) => Promise<boolean>;
  #last: Node | undefined;
  #look: Promise<Node | undefined> | undefined;
  #until = 0;

  /** `leads` rejects when the question may not be asked, and no other node is asked then. */
  constructor(nodes: readonly Node[], leads: (node: Node) => Promise<boolean>) {
    this.#nodes = nodes;
    this.#leads = leads;
  }

  /** Gives nothing during an election, for a single address, and when no node will tell. */
  async find(): Promise<Node | undefined> {
    if (this.#nodes.length < 2) return undefined;
    if (Date.now() >= this.#until) {
      this.#until = Infinity;
      this.#look = this.#ask()
        .catch(() => undefined)
        .finally(() => (this.#until = Date.now() + TRUST_MS));
    }
    return this.#look;
  }

  async #ask(): Promise<Node | undefined> {
    for (const node of bestFirst(this.#nodes, this.#last)) {
      if (await this.#leads(node)) return (this.#last = node);
    }
    return undefined;
  }
}
