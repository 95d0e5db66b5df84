import { defineEntity, EntitySchema, type Rel } from '@mikro-orm/core';
import { defineSearchIndex, Searchable, SearchField } from 'mikro-orm-scout';
import { describeStacks } from '../support/app';
import { Entity, ManyToOne, PrimaryKey, Property } from '../support/decorators';
import { startMapped } from '../support/mapping';

@Entity()
class Writer {
  @PrimaryKey() id!: number;
  @Property() name!: string;
  @Property() born!: number;
}

@Entity()
@Searchable({ when: { published: true } })
class Novel {
  @PrimaryKey() id!: number;
  @SearchField({ query: 2 }) @Property() title!: string;
  @Property({ type: 'decimal', precision: 6, scale: 2 }) @SearchField({ name: 'cost' }) price!: string;
  @Property() published: boolean = true;
  @SearchField() @Property() printed: Date = new Date(1000);
  @SearchField() @Property() genres: string[] = ['saga'];

  @SearchField({ path: 'name', query: true, facet: true })
  @SearchField({ path: 'born' })
  @ManyToOne(() => Writer)
  writer!: Rel<Writer>;

  @SearchField({ type: 'string', transform: (text: string) => text.toUpperCase() })
  get slug(): string {
    return `${this.id}-${this.title}`;
  }

  @SearchField({ type: 'int32', uses: ['writer.name'] })
  async letters(): Promise<number> {
    return this.writer.name.length;
  }
}

@Searchable()
@Entity({ abstract: true })
abstract class Content {
  @PrimaryKey() id!: number;
  @SearchField({ query: true }) @Property() title!: string;
  @SearchField() @Property() lang: string = 'en';
}

@Entity()
class Article extends Content {
  @SearchField() @Property() words!: number;
}

@Searchable({ name: 'clips', fields: { lang: false } })
@Searchable({ name: 'lengths', fields: { seconds: true, title: false } })
@Entity()
class Video extends Content {
  @SearchField({ sort: true }) override title = 'untitled';
  @Property() seconds!: number;
}

describeStacks(['sqlite', 'postgresql'], 'declaring an index', (stack) => {
  test('with legacy decorators and reflected types', async () => {
    const { em, scout, fields, documents } = await startMapped(stack, { entities: [Novel, Writer] });
    const writer = em.create(Writer, { name: 'Lem', born: 1921 });
    const novel = em.create(Novel, { id: 1, title: 'Solaris', price: '9.50', writer } as never);
    em.create(Novel, { id: 2, title: 'Draft', price: '0', published: false, writer } as never);
    await em.flush();
    expect(await fields()).toEqual({
      ...{ __id: 'int64 filter sort', title: 'string query=2 filter', cost: 'float filter sort' },
      ...{ printed: 'int64 filter sort', genres: 'string[] filter', 'writer.name': 'string query filter facet' },
      ...{ 'writer.born': 'int64 filter sort', slug: 'string? filter', letters: 'int32? filter sort' },
    });
    expect(await documents()).toEqual([
      {
        ...{ id: '1', title: 'Solaris', cost: 9.5, printed: 1000, genres: ['saga'] },
        ...{ 'writer.name': 'Lem', 'writer.born': 1921, slug: '1-SOLARIS', letters: 3 },
      },
    ]);
    expect(
      await scout
        .search(Novel, 'lem')
        .where({ cost: { $lt: 10 } })
        .get(),
    ).toEqual([novel]);
  });

  test('on an abstract base class, which each subclass may add to or override', async () => {
    const { em, scout, fields, documents } = await startMapped(stack, { entities: [Content, Article, Video] });
    em.create(Article, { id: 1, title: 'Tides', words: 900 } as never);
    em.create(Video, { id: 1, title: 'Waves', seconds: 60 } as never);
    await em.flush();
    expect(
      scout
        .indexes()
        .map(({ name }) => name)
        .sort(),
    ).toEqual(['article', 'clips', 'lengths']);
    expect(await documents('article')).toEqual([{ id: '1', title: 'Tides', lang: 'en', words: 900 }]);
    expect(await fields('clips')).toEqual({ __id: 'int64 filter sort', title: 'string filter sort' });
    expect(await documents('lengths')).toEqual([{ id: '1', lang: 'en', seconds: 60 }]);
  });

  test('for defineEntity, and for EntitySchema with and without a class', async () => {
    class Poem {}
    const properties = () => ({ id: { type: 'integer', primary: true }, title: { type: 'string' } });
    const PoemSchema = new EntitySchema<any>({ class: Poem, properties: properties() });
    const Play = new EntitySchema<any>({ name: 'Play', tableName: 'stage plays', properties: properties() });
    const Song = defineEntity({
      name: 'Song',
      properties: (p) => ({
        id: p.integer().primary(),
        title: p.string(),
        plays: p.bigint().nullable(),
        mood: p.enum(['glad', 'sad']).nullable(),
        lyrics: p.text().lazy().nullable(),
        key: p.string().hidden().nullable(),
        poem: () => p.manyToOne(PoemSchema).ref().nullable(),
      }),
    });
    const indexes = [defineSearchIndex(Poem), defineSearchIndex(Play), defineSearchIndex(Song)];
    const { em, scout, documents } = await startMapped(stack, { entities: [PoemSchema, Play, Song], indexes });
    const poem = em.create(Poem, { id: 1, title: 'Rain' });
    const play = em.create(Play, { id: 1, title: 'Rain' });
    const song = em.create(Song, { id: 1, title: 'Rain', plays: 3n, mood: 'sad', lyrics: 'la', key: 'C', poem });
    await em.flush();
    expect(await documents('poem')).toEqual([{ id: '1', title: 'Rain' }]);
    expect(await documents('stage~20plays')).toEqual([{ id: '1', title: 'Rain' }]);
    expect(await documents('song')).toEqual([{ id: '1', title: 'Rain', plays: 3, mood: 'sad', poem: 1 }]);
    const targets = [
      [Poem, poem],
      [PoemSchema, poem],
      [Play, play],
      ['Play', play],
      [Song, song],
      [indexes[2], song],
    ];
    for (const [target, found] of targets) expect(await scout.search(target as never, 'rain').first()).toBe(found);
  });
});
