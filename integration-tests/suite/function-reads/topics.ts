import { Collection, type Options, type Ref, type Rel } from '@mikro-orm/core';
import { defineSearchIndex, type FieldOptions, type IndexOptions } from 'mikro-orm-scout';
import { sqliteStack, startApp } from '../../support/app';
import {
  Embeddable,
  Embedded,
  Entity,
  ManyToMany,
  ManyToOne,
  OneToMany,
  OneToOne,
  PrimaryKey,
  Property,
} from '../../support/decorators';

@Entity({ forceConstructor: true })
export class Person {
  #greeting = 'Dear';
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
  @Property({ type: 'string' }) email!: string;
  @OneToMany(() => Topic, 'owner') topics = new Collection<Topic>(this);

  address() {
    return `${this.#greeting} ${this.name}`;
  }
}

@Entity()
export class Label {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
  @ManyToMany(() => Topic, 'labels') topics = new Collection<Topic>(this);
}

@Embeddable()
class Origin {
  @Property({ type: 'string' }) city!: string;
  @Property({ type: 'string' }) zip!: string;
  @ManyToOne(() => Person) finder!: Rel<Person>;
}

@Entity()
export class Topic {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
  @Property({ type: 'integer' }) year!: number;
  @Property({ type: 'text', lazy: true }) story!: string;
  @Embedded(() => Origin) origin!: Origin;
  @ManyToOne(() => Topic, { nullable: true }) parent!: Rel<Topic>;
  @OneToMany(() => Topic, 'parent') children = new Collection<Topic>(this);
  @ManyToOne(() => Person) owner!: Rel<Person>;
  @ManyToOne(() => Person, { ref: true }) editor!: Ref<Person>;
  @ManyToMany(() => Label, 'topics', { owner: true }) labels = new Collection<Label>(this);
  @OneToOne(() => Cover, 'topic') cover!: Rel<Cover>;

  ownerName() {
    return this.owner.name;
  }
}

@Entity()
export class Cover {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
  @OneToOne(() => Topic, 'cover', { owner: true }) topic!: Rel<Topic>;
  @ManyToOne(() => Label, { eager: true }) label!: Rel<Label>;

  @Property({ type: 'string', persist: false, hidden: true })
  get labelName() {
    return this.label.name;
  }
}

export const IDS = [1, 2, 3, 4];

/** Four topics in a ring, each the child of the next, so that a batch holds every parent and one row alone holds none. */
export async function start(options: IndexOptions<any>, orm: Partial<Options> = {}, indexed: any = Topic) {
  const entities = [Topic, Person, Label, Cover, Origin];
  const app = await startApp(sqliteStack, { entities, indexes: [defineSearchIndex(indexed, options)], orm });
  const sql = (statement: string) => app.em.getConnection().execute(statement, [], 'run');
  const rows = (row: (id: number) => string) => `values ${IDS.map((id) => `(${id}, ${row(id)})`).join()}`;
  await sql(`insert into person (id, name, email) ${rows((id) => `'p${id}', 'p${id}@example.com'`)}`);
  await sql(`insert into label (id, name) ${rows((id) => `'l${id}'`)}`);
  await sql(
    `insert into topic (id, name, year, story, origin_city, origin_zip, origin_finder_id, parent_id, owner_id, editor_id)
     ${rows((id) => `'t${id}', 200${id}, 's${id}', 'c${id}', 'z${id}', 3, ${(id % 4) + 1}, ${id}, ${(id % 4) + 1}`)}`,
  );
  await sql(`insert into topic_labels (topic_id, label_id) ${rows((id) => `${id}`)}`);
  await sql(`insert into cover (id, name, topic_id, label_id) ${rows((id) => `'v${id}', ${id}, ${id}`)}`);

  /** The documents of an import, which must be those of each row by itself. */
  async function imported() {
    await app.scout.import(indexed);
    const documents = await app.documents();
    for (const [at, id] of IDS.entries()) {
      const [{ __id, ...alone }] = (await app.scout.preview(indexed, id))[0]!.documents as any;
      expect(alone).toEqual(documents[at]);
    }
    return documents;
  }
  return { ...app, imported, warnings: () => app.logs.filter((line) => line.includes('not followed')) };
}

export type Value = (topic: Topic) => unknown;

export const field = (value: Value, uses?: string[], more: FieldOptions<Topic> = {}): IndexOptions<Topic> => ({
  fields: { text: { type: 'string', value, uses, ...more } },
});

export const names = (items: Iterable<{ name: string }>) => Array.from(items, ({ name }) => name).join();
