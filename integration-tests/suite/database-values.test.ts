import { defineSearchIndex } from 'mikro-orm-scout';
import { describeStacks, sqliteStack, startApp } from '../support/app';
import { entity } from '../support/mapping';
import { ormMajor } from '../support/orm-version';

const text = { type: 'string' };
const count = { type: 'integer', default: 0 };
const LONG_AGO = new Date('2001-01-01T00:00:00Z');
const ON_UPDATE = 'ON UPDATE current_timestamp';

describeStacks(['mariadb', 'mysql'], 'a column with `on update current_timestamp`', (stack) => {
  test.each([
    ['extra', { defaultRaw: 'current_timestamp', extra: ON_UPDATE }],
    ['columnType', { columnType: `timestamp default current_timestamp ${ON_UPDATE}` }],
    ['defaultRaw', { defaultRaw: `current_timestamp ${ON_UPDATE}` }],
  ])('in its %s is followed when another column changes', async (_, column) => {
    const Post = entity('Post', { notes: text, editedAt: { type: 'datetime', ...column } });
    const Comment = entity('Comment', { post: { kind: 'm:1', entity: () => Post } });
    const indexes = [
      defineSearchIndex(Post, { fields: { editedAt: true } }),
      defineSearchIndex(Comment, { fields: { editedAt: { from: 'post.editedAt' } } }),
    ];
    const { em, values, settle } = await startApp(stack, { entities: [Post, Comment], indexes });
    for (const id of [1, 2]) {
      await em.insert(Post, { id, notes: 'a', editedAt: LONG_AGO });
      await em.insert(Comment, { post: id });
    }
    await settle();
    await em.nativeUpdate(Post, 1, { notes: 'b' });
    (await em.findOneOrFail(Post, 2)).notes = 'b';
    await em.flush();
    const stored = (await em.fork().findAll(Post, { orderBy: { id: 'asc' } })).map(({ editedAt }) => +editedAt);
    expect(stored).not.toContain(+LONG_AGO);
    expect([await values('editedAt', 'post'), await values('editedAt', 'comment')]).toEqual([stored, stored]);
  });
});

describe('a column that the database sets on sqlite is followed when another changes', () => {
  const body = 'update post set edits = edits + 1 where id = new.id';
  const declared = { triggers: [{ timing: 'after', events: ['update'], body }] };

  test.each<[string, object, object, boolean]>([
    ['returning', { ...count, returning: true }, {}, true],
    ['hasTriggers', count, { hasTriggers: true }, true],
    ['generated', { type: 'integer', nullable: true, generated: '(length(notes)) stored' }, {}, false],
    ['version', { type: 'integer', version: true }, {}, false],
    ...(ormMajor === 7 ? [['a declared trigger', count, declared, false] as never] : []),
  ])('%s', async (_, edits, more, ownTrigger) => {
    const Post = entity('Post', { notes: text, edits }, more);
    const indexes = [defineSearchIndex(Post, { fields: { edits: true } })];
    const { em, values } = await startApp(sqliteStack, { entities: [Post], indexes });
    if (ownTrigger)
      await em.getConnection().execute(`create trigger edited after update on post begin ${body}; end`, [], 'run');
    const post = em.create(Post, { notes: 'a' });
    await em.flush();
    const [before] = await values('edits');
    post.notes = 'ab';
    await em.flush();
    expect(await values('edits')).toEqual([Number(before) + 1]);
    await em.nativeUpdate(Post, post.id, { notes: 'abc' });
    expect(await values('edits')).toEqual([Number(before) + 2]);
  });
});

(ormMajor === 7 ? describe : describe.skip)("a declared trigger that writes to another entity's table", () => {
  async function start(declare: boolean) {
    const Post = entity('Post', { comments: count });
    const body = 'update post set comments = comments + 1 where id = new.post_id';
    const triggers = [{ timing: 'after', events: ['insert'], body }];
    const Comment = entity('Comment', { post: { kind: 'm:1', entity: () => Post } }, { triggers });
    const indexes = [defineSearchIndex(Post, { sources: declare ? [{ entity: Comment, key: 'post' }] : [] })];
    return { ...(await startApp(sqliteStack, { entities: [Post, Comment], indexes })), Post, Comment };
  }

  test('is reported at start-up', async () => {
    expect((await start(false)).logs.join()).toMatch(
      /reads Post, which a trigger of Comment writes to.*sources: \[\{ entity: Comment, key/,
    );
  });

  test('is followed through `sources`', async () => {
    const { em, values, logs, Post, Comment } = await start(true);
    const post = await em.insert(Post, { comments: 0 });
    expect(await values('comments')).toEqual([0]);
    await em.insert(Comment, { post });
    expect([await values('comments'), logs.join()]).toEqual([[1], expect.not.stringContaining('trigger of')]);
  });
});
