import type { Notes } from '../contracts/lifecycle';

/** Notes that only this process sees, for an engine that keeps none. */
export class LocalNotes implements Notes {
  private readonly kinds = new Map<string, Map<string, string>>();

  get(index: string, kind: string, id: string): Promise<string | undefined> {
    return Promise.resolve(this.of(index, kind).get(id));
  }

  list(index: string, kind: string, limit: number): Promise<Map<string, string>> {
    return Promise.resolve(new Map([...this.of(index, kind)].slice(0, limit)));
  }

  add(index: string, kind: string, id: string, value: string): Promise<boolean> {
    const notes = this.of(index, kind);
    const added = !notes.has(id);
    if (added) notes.set(id, value);
    return Promise.resolve(added);
  }

  put(index: string, kind: string, notes: ReadonlyMap<string, string>): Promise<void> {
    for (const [id, value] of notes) this.of(index, kind).set(id, value);
    return Promise.resolve();
  }

  delete(index: string, kind: string, ids: readonly string[]): Promise<void> {
    for (const id of ids) this.of(index, kind).delete(id);
    return Promise.resolve();
  }

  private of(index: string, kind: string): Map<string, string> {
    const notes = this.kinds.get(`${kind} ${index}`) ?? new Map<string, string>();
    this.kinds.set(`${kind} ${index}`, notes);
    return notes;
  }
}
