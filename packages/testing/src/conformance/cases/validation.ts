import { assertSame } from '../assertions';
import { field, type Case } from '../sandbox';

export const validationCases: readonly Case[] = [
  {
    name: 'validate, where the engine has it, takes a plain index at once, and creates nothing',
    async run(sandbox) {
      const fields = [
        field('title', 'string', { optional: false, weight: 1, filter: true }),
        field('author.name', 'string', { filter: true }),
        field('__id', 'int64', { filter: true, sort: true }),
      ];
      // A promise would be a refusal that start-up cannot wait for.
      const answer: unknown = sandbox.engine.validate?.({ ...sandbox.index(fields).schema, entity: 'Book' });
      assertSame(answer, undefined, 'the answer of validate');
      assertSame(await sandbox.listed(), [], 'the list after validate');
    },
  },
];
