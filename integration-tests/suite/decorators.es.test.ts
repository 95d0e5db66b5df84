import { EntitySchema, MetadataProvider } from '@mikro-orm/core';
import { Searchable, SearchField } from 'mikro-orm-scout';
import { sqliteStack } from '../support/app';
import { startMapped } from '../support/mapping';
import { ormMajor } from '../support/orm-version';

test('standard decorators mark a class that an EntitySchema maps', async () => {
  @Searchable({ name: 'notes' })
  class Note {
    id!: number;
    @SearchField({ query: true }) text!: string;
  }
  const properties = { id: { type: 'integer', primary: true }, text: { type: 'string' } };
  const { em, documents } = await startMapped(sqliteStack, {
    entities: [new EntitySchema<any>({ class: Note, properties })],
  });
  await em.persist(em.create(Note, { id: 1, text: 'milk' })).flush();
  expect(await documents('notes')).toEqual([{ id: '1', text: 'milk' }]);
});

test('a standard decorator refuses a member that it could not read', () => {
  expect(() => {
    class Note {
      @SearchField() #text = '';
      read = () => this.#text;
    }
    return Note;
  }).toThrow('#text: @SearchField cannot read a static or #private member. Put it on a property or a getter.');
});

// Version 6 has no standard decorators of its own.
if (ormMajor === 7) {
  test("standard decorators go with the ORM's, and pass from a base class to its subclasses", async () => {
    const { Entity, ManyToOne, PrimaryKey, Property } = require('@mikro-orm/decorators/es');

    @Entity()
    class Writer {
      @PrimaryKey({ type: 'integer' }) id!: number;
      @Property({ type: 'string' }) name!: string;
    }

    @Entity({ abstract: true })
    abstract class Content {
      @PrimaryKey({ type: 'integer' }) id!: number;
      @SearchField({ query: true }) @Property({ type: 'string' }) title!: string;
    }

    @Searchable({ when: (novel: Novel) => novel.title !== 'Draft' })
    @Entity()
    class Novel extends Content {
      @SearchField({ path: 'name', query: true }) @ManyToOne(() => Writer) writer!: Writer;

      @SearchField({ type: 'string' })
      get slug(): string {
        return this.title.toLowerCase();
      }
    }

    @Entity()
    @Searchable()
    class Essay extends Content {
      @Property({ type: 'integer' }) @SearchField({ name: 'length' }) words!: number;
    }

    const entities = [Writer, Content, Novel, Essay];
    const { em, scout, documents } = await startMapped(sqliteStack, {
      entities,
      orm: { metadataProvider: MetadataProvider },
    });
    const writer = em.create(Writer, { name: 'Lem' });
    const novel = em.create(Novel, { id: 1, title: 'Solaris', writer } as never);
    em.create(Novel, { id: 2, title: 'Draft', writer } as never);
    em.create(Essay, { id: 1, title: 'Summa', words: 5 });
    await em.flush();
    expect(await documents('novel')).toEqual([{ id: '1', title: 'Solaris', 'writer.name': 'Lem', slug: 'solaris' }]);
    expect(await documents('essay')).toEqual([{ id: '1', title: 'Summa', length: 5 }]);
    expect(await scout.search(Novel, 'lem').get()).toEqual([novel]);
  });
}
