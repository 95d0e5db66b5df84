import type { StateStore } from '@scout/core';
import { assertSame, assertSameIds } from '../assertions';
import { field, times, type Case, type Sandbox } from '../sandbox';

const FIELDS = [field('title', 'string', { weight: 1 })];

const nameOf = (sandbox: Sandbox): string => sandbox.index(FIELDS).schema.name;

async function assertNotes(
  notes: StateStore,
  index: string,
  kind: string,
  expected: Record<string, string>,
): Promise<void> {
  assertSame(Object.fromEntries(await notes.list(index, kind, 250)), expected, 'the notes of the kind', kind);
}

export const noteCases: readonly Case[] = [
  {
    name: 'a note is read as it was last put, until it is deleted',
    needs: ['state'],
    async run(sandbox) {
      const [notes, index] = [sandbox.state, nameOf(sandbox)];
      assertSame(await notes.get(index, 'lock', 'a'), undefined, 'a note before any was written');
      await assertNotes(notes, index, 'lock', {});
      await notes.delete(index, 'lock', ['a']);
      await notes.put(index, 'lock', new Map());
      await notes.put(index, 'lock', new Map(Object.entries({ a: 'first', A: 'capital', b: '' })));
      await notes.put(index, 'lock', new Map([['a', 'second']]));
      assertSame(await notes.get(index, 'lock', 'a'), 'second', 'a note that was put twice');
      assertSame(await notes.get(index, 'lock', 'b'), '', 'an empty note');
      await notes.delete(index, 'lock', []);
      await notes.delete(index, 'lock', ['a', 'unknown']);
      assertSame(await notes.get(index, 'lock', 'a'), undefined, 'a deleted note');
      await assertNotes(notes, index, 'lock', { A: 'capital', b: '' });
      assertSame(await sandbox.listed(), [], 'the list of indexes');
      if (sandbox.has('lifecycle')) assertSame(await sandbox.generations.collections(index), [], 'the collections');
    },
  },
  {
    name: 'exactly one of several adds at once stores its note',
    needs: ['state'],
    async run(sandbox) {
      const [notes, index] = [sandbox.state, nameOf(sandbox)];
      for (const round of ['first', 'after a delete']) {
        const answers = await Promise.all(times(6, (n) => notes.add(index, 'lock', 'rebuild', `owner ${n}`)));
        assertSame(answers.filter(Boolean).length, 1, 'the number of adds that answer true', round);
        assertSame(await notes.get(index, 'lock', 'rebuild'), `owner ${answers.indexOf(true)}`, 'the note', round);
        await notes.delete(index, 'lock', ['rebuild']);
      }
    },
  },
  {
    name: 'long ids and values of a megabyte come back unchanged',
    needs: ['state'],
    async run(sandbox) {
      const [notes, index] = [sandbox.state, nameOf(sandbox)];
      const long = 'Key_1.~-'.repeat(250);
      const given = { [`${long}a`]: '0123456789'.repeat(100_000), [`${long}b`]: '"\\`\n\0 é😀', '..': 'null' };
      await notes.put(index, 'journal', new Map(Object.entries(given)));
      for (const [id, value] of Object.entries(given)) {
        assertSame(await notes.get(index, 'journal', id), value, 'the note', id);
      }
      await assertNotes(notes, index, 'journal', given);
      await notes.delete(index, 'journal', [`${long}a`]);
      const left = await notes.list(index, 'journal', 250);
      assertSameIds([...left.keys()], [`${long}b`, '..'], 'the notes after a delete');
    },
  },
  {
    name: 'listing and deleting in turn reaches every note once',
    needs: ['state'],
    async run(sandbox) {
      const [notes, index] = [sandbox.state, nameOf(sandbox)];
      const ids = times(300, String);
      await notes.put(index, 'journal', new Map(ids.map((id) => [id, id])));
      const seen: string[] = [];
      for (const size of [250, 50, 0]) {
        const page = await notes.list(index, 'journal', 250);
        assertSame(page.size, size, 'the number of listed notes');
        seen.push(...page.values());
        await notes.delete(index, 'journal', [...page.keys()]);
      }
      assertSameIds(seen, ids, 'the listed notes');
    },
  },
  {
    name: 'notes of other kinds and indexes stay apart and outlast clear, and those in the engine go with drop',
    needs: ['state'],
    async run(sandbox) {
      const { engine, state: notes } = sandbox;
      const { schema } = await sandbox.filled(FIELDS, [{ id: '1', title: 'Dune' }]);
      const [index, other] = [schema.name, nameOf(sandbox)];
      await notes.add(index, 'lock', 'sa', 'one');
      await notes.add(index, 'locks', 'a', 'two');
      await notes.add(other, 'lock', 'sa', 'three');
      await notes.delete(index, 'locks', ['sa']);
      await engine.clear(schema);
      await assertNotes(notes, index, 'lock', { sa: 'one' });
      await assertNotes(notes, index, 'locks', { a: 'two' });
      await assertNotes(notes, other, 'lock', { sa: 'three' });
      if (notes !== engine.lifecycle?.notes) return;
      await engine.drop(index);
      await assertNotes(notes, index, 'lock', {});
      await assertNotes(notes, other, 'lock', { sa: 'three' });
      await engine.drop(other);
      assertSame(await notes.get(other, 'lock', 'sa'), undefined, 'a note of a dropped index that had only notes');
      assertSame(await notes.add(index, 'lock', 'sa', 'four'), true, 'the answer of add after drop');
    },
  },
];
