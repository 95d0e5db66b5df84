import type { StateStore } from '../contracts/state-store';

/** A state store that lasts as long as the process. It is safe only where no other process writes to the indexes. */
export function memoryState(): StateStore {
  const kinds = new Map<string, Map<string, string>>();
  function notesOf(index: string, kind: string): Map<string, string> {
    const notes = kinds.get(`${kind} ${index}`) ?? new Map<string, string>();
    kinds.set(`${kind} ${index}`, notes);
    return notes;
  }
  return {
    get: async (index, kind, id) => notesOf(index, kind).get(id),
    list: async (index, kind, limit) => new Map([...notesOf(index, kind)].slice(0, limit)),
    async add(index, kind, id, value): Promise<boolean> {
      if (notesOf(index, kind).has(id)) return false;
      notesOf(index, kind).set(id, value);
      return true;
    },
    put: async (index, kind, notes) => notes.forEach((value, id) => notesOf(index, kind).set(id, value)),
    delete: async (index, kind, ids) => ids.forEach((id) => notesOf(index, kind).delete(id)),
  };
}
