import { Collection, ref, wrap, type Ref, type Rel } from '@mikro-orm/core';
import { defineSearchIndex, type IndexOptions } from 'mikro-orm-scout';
import { describeStacks, type Stack } from '../support/app';
import { Entity, ManyToMany, ManyToOne, OneToMany, OneToOne, PrimaryKey, Property } from '../support/decorators';
import { entity, startMapped } from '../support/mapping';
import { ormMajor } from '../support/orm-version';
import { Country } from './mapping-shapes/country';

@Entity()
class Team {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
  @Property({ type: 'string', hidden: true }) token: string = 'SECRET team';
  @ManyToOne(() => Country, { nullable: true }) country?: Rel<Country>;
}

@Entity()
class User {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) first!: string;
  @Property({ type: 'string' }) last!: string;
  @Property({ type: 'string', hidden: true }) password: string = 'SECRET password';
  @Property({ type: 'text', lazy: true }) bio!: string;
  @Property({ type: 'text', lazy: true, ref: true }) story!: Ref<string>;
  @Property({ type: 'string', ref: true }) motto!: Ref<string>;
  @Property({ type: 'integer', lazy: true, formula: '(1 + 2)' }) score?: number;
  @ManyToOne(() => Team) team!: Rel<Team>;
  @ManyToOne(() => Team, { ref: true, nullable: true }) rival?: Ref<Team>;
  @ManyToOne(() => Team, { mapToPk: true, nullable: true }) former?: number;
  @ManyToOne(() => Team, { hidden: true, nullable: true }) spiesFor?: Rel<Team>;
  @OneToOne(() => Badge, 'user') badge?: Rel<Badge>;
  @OneToMany(() => Post, 'user') posts = new Collection<Post>(this);
  @ManyToMany(() => Country) visited = new Collection<Country>(this);

  @Property({ type: 'string', persist: false })
  get full(): string {
    return `${this.first} ${this.last}`;
  }

  @Property({ name: 'shout' })
  getShout(): string {
    return this.first.toUpperCase();
  }

  get initials(): string {
    return this.first[0]! + this.last[0]!;
  }
}

@Entity()
class Badge {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) label!: string;
  @OneToOne(() => User, 'badge', { owner: true }) user!: Rel<User>;
}

@Entity()
class Post {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'integer', nullable: true }) likes?: number;
  @Property({ type: 'string[]' }) labels: string[] = [];
  @ManyToOne(() => User) user!: Rel<User>;
}

async function users(stack: Stack, ...options: IndexOptions<User>[]) {
  const indexes = options.map((own) => defineSearchIndex(User, own));
  const app = await startMapped(stack, { entities: [User, Team, Country, Badge, Post], indexes });
  const create = (type: any, data: object): any => app.em.create(type, data);
  const [pl, no] = [create(Country, { code: 'pl', name: 'Poland' }), create(Country, { code: 'no', name: 'Norway' })];
  const [red, blue] = [create(Team, { id: 1, name: 'Red', country: pl }), create(Team, { id: 2, name: 'Blue' })];
  await app.em.flush();
  const texts = { bio: 'long', story: 'longer', motto: 'short' };
  create(User, {
    ...{ id: 1, first: 'Ada', last: 'Byron', ...texts, team: red, rival: blue, former: 2, spiesFor: blue },
    ...{ badge: { id: 7, label: 'gold' }, visited: [pl, no] },
    posts: [
      { id: 1, likes: 3, labels: ['a', 'b'] },
      { id: 2, labels: ['c'] },
    ],
  });
  create(User, { id: 2, first: 'Bo', last: 'Ek', ...texts, team: blue });
  await app.em.flush();
  return app;
}

describeStacks(['sqlite', 'postgresql'], 'properties and relations', (stack) => {
  test('the default fields are the columns and keys that are neither hidden nor lazy', async () => {
    const { em, fields, documents, expectRows } = await users(stack, {});
    expect(await fields()).toEqual({
      ...{ __id: 'int64 filter sort', first: 'string query filter', last: 'string query filter' },
      ...{
        motto: 'string query filter',
        team: 'int64 filter sort',
        rival: 'int64? filter sort',
        former: 'int64? filter sort',
      },
    });
    expect(await documents()).toEqual([
      { id: '1', first: 'Ada', last: 'Byron', motto: 'short', team: 1, rival: 2, former: 2 },
      { id: '2', first: 'Bo', last: 'Ek', motto: 'short', team: 2 },
    ]);
    await expectRows(User, [
      [{ team: 2 }, [2]],
      [{ team: em.getReference(Team, 1) }, [1]],
      [{ rival: ref(em.getReference(Team, 2)) }, [1]],
      [{ rival: null }, [2]],
      [{ former: { $in: [2] } }, [1]],
    ]);
  });

  test('hidden and lazy properties, getters and methods are indexed by name', async () => {
    const { em, documents } = await users(stack, {
      fields: {
        ...{ password: true, bio: true, story: true, score: true, spiesFor: true, full: true, shout: true },
        initials: { type: 'string' },
        lower: { from: 'initials', type: 'string', transform: (text: string) => text.toLowerCase() },
        again: { type: 'string', value: (user) => user.story },
      },
    });
    expect((await documents())[0]).toEqual({
      ...{ id: '1', password: 'SECRET password', bio: 'long', story: 'longer', score: 3, spiesFor: 2 },
      ...{ full: 'Ada Byron', shout: 'ADA', initials: 'AB', lower: 'ab', again: 'longer' },
    });
    em.getReference(User, 1).first = 'Eve';
    await em.flush();
    expect((await documents())[0]).toMatchObject({ full: 'Eve Byron', shout: 'EVE', initials: 'EB' });
  });

  test('paths go over every kind of relation', async () => {
    const paths = [
      'team.name',
      'team.country.name',
      'rival.name',
      'badge',
      'badge.label',
      'posts',
      'posts.likes',
      'posts.labels',
      'visited',
      'visited.name',
    ];
    const { fields, documents, expectRows } = await users(stack, {
      fields: Object.fromEntries(paths.map((path) => [path, true])),
    });
    expect(await fields()).toEqual({
      __id: 'int64 filter sort',
      'team.name': 'string filter',
      'team.country.name': 'string? filter',
      'rival.name': 'string? filter',
      badge: 'int64? filter sort',
      'badge.label': 'string? filter',
      posts: 'int64[] filter',
      'posts.likes': 'int64[]? filter',
      'posts.labels': 'string[] filter',
      visited: 'string[] filter',
      'visited.name': 'string[] filter',
    });
    expect(await documents()).toEqual([
      {
        ...{ id: '1', 'team.name': 'Red', 'team.country.name': 'Poland', 'rival.name': 'Blue', badge: 7 },
        ...{ 'badge.label': 'gold', posts: [1, 2], 'posts.likes': [3], 'posts.labels': ['a', 'b', 'c'] },
        ...{ visited: ['no', 'pl'], 'visited.name': ['Norway', 'Poland'] },
      },
      {
        id: '2',
        'team.name': 'Blue',
        posts: [],
        'posts.likes': [],
        'posts.labels': [],
        visited: [],
        'visited.name': [],
      },
    ]);
    await expectRows(User, [
      [{ team: { name: 'Blue' } }, [2]],
      [{ team: { country: { name: 'Poland' } } }, [1]],
      [{ badge: { label: 'gold' } }, [1]],
      [{ posts: { likes: { $gte: 3 } } }, [1]],
      [{ visited: 'no' }, [1]],
      [{ visited: { name: { $in: ['Norway'] } } }, [1]],
    ]);
  });

  test('a transform of a relation gets loaded entities, and follows them', async () => {
    const { em, documents } = await users(stack, {
      fields: {
        team: { type: 'string', transform: (team) => team.name },
        rival: { type: 'string', transform: (team) => team.name },
        posts: { type: 'int32', transform: (posts) => posts.length },
      },
    });
    expect(await documents()).toEqual([
      { id: '1', team: 'Red', rival: 'Blue', posts: 2 },
      { id: '2', team: 'Blue', posts: 0 },
    ]);
    em.getReference(Team, 2).name = 'Navy';
    await em.flush();
    expect(await documents()).toMatchObject([{ rival: 'Navy' }, { team: 'Navy' }]);
  });

  test('toDocument lets no hidden property in by itself', async () => {
    const { documents } = await users(
      stack,
      { name: 'bare', toDocument: (user) => ({ first: user.first, team: user.team, rival: user.rival }) },
      { name: 'dump', uses: ['first', 'last', 'team', 'team.country'], toDocument: (user) => wrap(user).toObject() },
      {
        name: 'nested',
        fields: { 'team.name': true, 'visited.code': true },
        uses: ['team', 'visited'],
        toDocument: (user) => ({ team: user.team, visited: user.visited }),
      },
    );
    expect((await documents('bare'))[0]).toEqual({ id: '1', first: 'Ada', team: 1, rival: 2 });
    expect((await documents('dump'))[0]).toMatchObject({ id: '1', first: 'Ada', team: 1, full: 'Ada Byron' });
    expect((await documents('nested'))[0]).toEqual({
      ...{ id: '1', 'team.id': 1, 'team.name': 'Red', 'team.country': 'pl' },
      ...{ 'visited.code': ['no', 'pl'], 'visited.name': ['Norway', 'Poland'] },
    });
    expect(JSON.stringify(await documents('dump'))).not.toContain('SECRET');
  });

  test('a hidden id is no field', async () => {
    const Note = entity('Note', { id: { type: 'integer', primary: true, hidden: true }, text: { type: 'string' } });
    const { em, fields } = await startMapped(stack, { entities: [Note], indexes: [defineSearchIndex(Note)] });
    await em.persist(em.create(Note, { text: 'a' })).flush();
    expect(await fields()).toEqual({ text: 'string query filter' });
  });

  if (ormMajor === 7) {
    test('a relation that points at a unique property', async () => {
      const Brand = entity('Brand', { code: { type: 'string', unique: true } });
      const Car = entity('Car', { brand: { kind: 'm:1', entity: () => Brand, targetKey: 'code' } });
      const { em, documents, expectRows } = await startMapped(stack, {
        entities: [Car, Brand],
        indexes: [defineSearchIndex(Car)],
      });
      em.create(Car, { id: 1, brand: em.create(Brand, { id: 5, code: 'vw' }) });
      await em.flush();
      expect(await documents()).toEqual([{ id: '1', brand: 'vw' }]);
      await expectRows(Car, [[{ brand: 'vw' }, [1]]]);
    });
  }
});
