import type { IndexSchema, SearchRequest } from '@scout/core';
import { normalise } from './phrases';

export interface Pin {
  readonly id: string;
  readonly position: number;
}

export interface Curated {
  /** In the order of their positions, and each document once. */
  readonly pins: readonly Pin[];
  readonly hidden: readonly string[];
}

/** What a search and the curations that apply to it pin and hide. The search's own pins come first. */
export function curate(index: IndexSchema, { text, pinned = [], curationTags = [] }: SearchRequest): Curated {
  const words = normalise(text);
  const applied = (index.curations ?? []).filter(({ query, match, tags }) => {
    if (tags.length > 0 && !tags.some((tag) => curationTags.includes(tag))) return false;
    return match === 'exact' ? words === normalise(query) : ` ${words} `.includes(` ${normalise(query)} `);
  });
  const pins = new Map<string, Pin>();
  for (const pin of [...pinned, ...applied.flatMap(({ pin }) => pin.map((id, at) => ({ id, position: at + 1 })))]) {
    if (!pins.has(pin.id)) pins.set(pin.id, pin);
  }
  return {
    pins: [...pins.values()].sort((a, b) => a.position - b.position),
    hidden: applied.flatMap(({ hide }) => hide),
  };
}

/**
 * Gives the pins that `take` accepts a place each, counted from 0, in a list that has `others` more entries. One that
 * is left out makes no gap among its neighbours, and one beyond the end comes last.
 */
export function place<T>(pins: readonly Pin[], take: (id: string) => T | undefined, others: number): Map<number, T> {
  const places = new Map<number, T>();
  let [next, before] = [0, 0];
  for (const { id, position } of pins) {
    if (position > before + 1) next = Math.max(next, Math.min(position - 1, others + places.size));
    before = position;
    const entry = take(id);
    if (entry !== undefined) places.set(next++, entry);
  }
  return places;
}
