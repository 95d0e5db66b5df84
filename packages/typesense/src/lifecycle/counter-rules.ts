import type { Connection } from '../connection/connection';
import { allow } from '../errors';
import { callerOf } from '../settings/call';
import { updateCounts } from '../settings/counters';
import { counterOf, listRules } from '../settings/dialects';
import { pathOf, type Collection } from '../storage/collections';
import { exported } from '../storage/scan';
import { readStored } from './stored';

/** The server's own counter rules that somebody made for an index. They keep their counts in its documents. */
export class CounterRules {
  /** The fields of the live collection that they fill. */
  readonly fields: Collection['fields'];
  readonly #connection: Connection;
  readonly #index: string;
  readonly #live: string;

  private constructor(connection: Connection, index: string, live: Collection, filled: readonly unknown[]) {
    this.fields = live.fields.filter(({ name }) => filled.includes(name));
    this.#connection = connection;
    this.#index = index;
    this.#live = live.name;
  }

  /** Finds none with a key that may not list rules. */
  static async of(connection: Connection, index: string, live: Collection): Promise<CounterRules> {
    const rules = await listRules(callerOf(connection, `read the analytics rules of '${index}'`)).catch(
      allow(401, 404),
    );
    const counters = (rules ?? []).filter(({ type }) => type === 'counter').map(counterOf);
    const filled = counters
      .filter(({ collection }) => collection === index || collection === live.name)
      .map(({ field }) => field);
    return new CounterRules(connection, index, live, filled);
  }

  /** Gives a collection the fields that it lacks. They are optional, since no mapping writes them. */
  async declareIn({ name, fields: held }: Collection): Promise<void> {
    const fields = this.fields
      .filter((field) => !held.some((other) => other.name === field.name))
      .map((field) => ({ ...field, optional: true }));
    if (fields.length === 0) return;
    const action = `add the counters of '${this.#index}' to '${name}'`;
    await this.#connection.json({ action, method: 'patch', path: pathOf(name), body: { fields } });
  }

  /** Counts only rise, so the higher one is kept, and this can be repeated while the rules fill either collection. */
  async copyTo(collection: string): Promise<void> {
    if (this.fields.length === 0) return;
    for await (const batch of exported(this.#connection, this.#live)) {
      const counted = batch.filter((document) => this.fields.some(({ name }) => typeof document[name] === 'number'));
      const ids = counted.map(({ id }) => id);
      const held = new Map((await readStored(this.#connection, collection, 'id', ids)).map((one) => [one.id, one]));
      const changes = counted.flatMap((from) => {
        const to = held.get(from.id);
        const higher = this.fields.filter(({ name }) => to && Number(from[name]) > Number(to[name] ?? -Infinity));
        return higher.length > 0
          ? { id: from.id, ...Object.fromEntries(higher.map(({ name }) => [name, from[name]])) }
          : [];
      });
      await updateCounts(this.#connection, collection, changes);
    }
  }
}
