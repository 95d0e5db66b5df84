import { MikroORM, type Options } from '@mikro-orm/core';
import { ConfigurationError, defineSearchIndex, nullEngine, Scout, Searchable, SearchField } from 'mikro-orm-scout';
import { typesense } from 'mikro-orm-scout/typesense';
import { afterTest } from '../support/app';
import { database, describeDatabases, type Database } from '../support/databases';
import { Embeddable, Embedded, Entity, PrimaryKey, Property } from '../support/decorators';
import { until } from '../support/gate';
import { entity } from '../support/mapping';
import { ormMajor } from '../support/orm-version';

function shop() {
  const Size = entity('Size', { width: { type: 'float' } }, { embeddable: true });
  const Maker = entity('Maker', { name: { type: 'string' } });
  const Product = entity('Product', {
    title: { type: 'string' },
    price: { type: 'float' },
    stock: { type: 'integer', nullable: true },
    labels: { type: 'string[]' },
    meta: { type: 'json' },
    size: { kind: 'embedded', entity: () => Size },
    maker: { kind: 'm:1', entity: () => Maker },
    makerKey: { kind: 'm:1', entity: () => Maker, mapToPk: true },
    sellers: { kind: 'm:n', entity: () => Maker },
  });
  return { Product, entities: [Product, Maker, Size] };
}

async function config(on: Database, entities: unknown[], indexes: any[] = [], engine = nullEngine()): Promise<Options> {
  const { options, drop } = await on.create();
  afterTest(drop);
  return { ...options, entities, extensions: [Scout.with({ engine, indexes })] } as Options;
}

/** The start that needs no `await`. */
const startSync = (options: Options) => (ormMajor === 6 ? MikroORM.initSync(options) : new MikroORM(options));

async function refusal(entities: unknown[], indexes?: any[]): Promise<string> {
  const options = await config(database('sqlite'), entities, indexes, typesense());
  const error = await MikroORM.init(options).then(
    (orm) => orm.close(),
    (error) => error,
  );
  expect(error).toBeInstanceOf(ConfigurationError);
  return error.message;
}

const field = (name: string, options: unknown) => ({ fields: { [name]: options } });
const value = () => 1;

const MISTAKES: [options: object, start: string][] = [
  [{ softdelete: 'stock' }, "Product: unknown option 'softdelete'. Did you mean 'softDelete'?"],
  [{ name: 'a b' }, "Product: the option 'name' must be made of letters, digits, '_', '-' and '.'."],
  [{ fields: ['title'] }, "Product: the option 'fields' must be an object."],
  [{ fields: {} }, "Product: 'fields' names no field to index. List them, or leave the option out."],
  [field('title', 'query'), "Product.title: a field is true or an object of options, not 'query'."],
  [field('title', { facets: true }), "Product.title: unknown option 'facets'. Did you mean 'facet'?"],
  [
    field('title', { query: 128 }),
    "Product.title: the option 'query' must be true, false or a weight from 1 to 127, not 128.",
  ],
  [field('title', { type: 'text' }), "Product.title: the option 'type' must be one of string, string[], int32"],
  [field('titel', true), "Product.titel: Product has no property 'titel'. Did you mean 'title'?"],
  [field('toString', true), "Product.toString: Product has no property 'toString'. Use one of: id, title"],
  [field('maker.nam', true), "Product.maker.nam: Product.maker has no property 'nam'. Did you mean 'name'?"],
  [field('w', { from: 'size.widht' }), "Product.w: Product.size has no property 'widht'. Did you mean 'width'?"],
  [
    field('title.length', true),
    'Product.title.length: Product.title is not a relation, embeddable or JSON. End the path there.',
  ],
  [
    field('labels.first', true),
    'Product.labels.first: Product.labels is not a relation, embeddable or JSON. End the path there.',
  ],
  [field('x', { from: 'meta.' }), "Product.x: the path 'meta.' has an empty step. Remove the dot."],
  [
    field('makerKey.name', true),
    'Product.makerKey.name: Product.makerKey has mapToPk, so it cannot be loaded. Index the key',
  ],
  [
    field('price', { query: true }),
    "Product.price: 'query' needs text, and the field is float. Remove it, or set type: 'string'.",
  ],
  [field('price', { stem: true }), "Product.price: 'stem' needs text"],
  [field('labels', { sort: true }), "Product.labels: a field of type string[] cannot be sorted. Remove 'sort'"],
  [
    field('meta', { filter: true }),
    "Product.meta: a field of type object cannot be filtered by value. Remove 'filter'.",
  ],
  [
    field('meta', { type: 'geopoint', facet: true }),
    "Product.meta: a field of type geopoint cannot be a facet. Remove 'facet'.",
  ],
  [
    field('title', { index: false, facet: true }),
    "Product.title: 'facet' needs an indexed field. Remove it, or remove index: false.",
  ],
  [field('title', { index: false, store: false }), 'Product.title: the field is neither indexed nor stored. Remove it'],
  [
    field('labels', { type: 'string' }),
    "Product.labels: the path gives a list. Set type: 'string[]', or add a transform.",
  ],
  [field('sellers.name', { type: 'string' }), "Product.sellers.name: the path gives a list. Set type: 'string[]'"],
  [field('size', { type: 'float' }), "Product.size: an embeddable is no float. Remove 'type' to index its members"],
  [
    field('maker', { transform: value }),
    "Product.maker: 'transform' is given the related entity, so the field needs a type.",
  ],
  [field('x', { value }), "Product.x: a computed field needs a type. Add one, such as type: 'string'."],
  [field('x', { value, from: 'title' }), "Product.x: 'value' and 'from' both give the value. Keep one."],
  [
    field('x', { value, transform: value }),
    "Product.x: 'transform' is for a value read from a path. Do its work in 'value'.",
  ],
  [
    field('x', { value, type: 'int32', uses: ['prize'] }),
    "Product.x: Product has no property 'prize'. Did you mean 'price'?",
  ],
  [
    field('__x', { from: 'title' }),
    "Product.__x: '_score' and names that begin with '__' are the plugin's. Choose another",
  ],
  [
    field('a,b', { from: 'title' }),
    "Product.a,b: a field's name is made of letters, digits, '_', '-' and '.'. Choose another",
  ],
  [
    { ...field('titel', true), toDocument: value },
    "Product.titel: Product has no property 'titel'. Did you mean 'title'? A field that 'toDocument' or 'split' supplies needs a type.",
  ],
  [
    { uses: ['maker.nam'], toDocument: value },
    "Product (uses): Product.maker has no property 'nam'. Did you mean 'name'?",
  ],
  [{ when: { stok: 1 } }, "Product (when): Product has no property 'stok'. Did you mean 'stock'?"],
  [{ when: { stock: { $gtee: 1 } } }, "Product (when): Product.stock has no operator '$gtee'. Did you mean '$gte'?"],
  [{ softDelete: 'stok' }, "Product.stok: 'softDelete' names no scalar property of the entity. Did you mean 'stock'?"],
  [{ softDelete: 'title' }, 'Product.title: every row would count as trashed. Make it nullable, or use a boolean.'],
  [{ key: 'title' }, "Product.title: a 'key' must be unique. Give the property unique: true."],
  [
    { typesense: { token_separator: [] } },
    "Product (typesense): unknown option 'token_separator'. Did you mean 'token_separators'?",
  ],
  [
    { typesense: { symbols_to_index: ['++'] } },
    "Product (typesense): the option 'symbols_to_index' must be a list of single ASCII characters.",
  ],
  [
    { typesense: { fields: [{ name: 'a' }] } },
    "Product (typesense): the option 'fields' must be a list of Typesense's own fields, each with a 'name' and a known 'type'.",
  ],
  [
    { typesense: { default_sorting_field: 'stock' } },
    'Product.stock: default_sorting_field must name a sortable field of the index that is never null',
  ],
  [field('title', { typesense: { num_dim: 3 } }), "Product.title: a vector is a list of floats. Set type: 'float[]'."],
  [
    field('title', { typesense: { range_index: true } }),
    "Product.title: 'range_index' needs numbers, and the field is string. Remove it.",
  ],
  [
    { fields: { title: true, v: { typesense: { embed: { from: ['titel'], model_config: {} } } } } },
    "Product.v: 'embed' reads 'titel', which is no field of the index. Did you mean 'title'?",
  ],
];

test.each(MISTAKES.map(([options, message]) => ({ options, message })))('$message', async ({ options, message }) => {
  const { Product, entities } = shop();
  expect((await refusal(entities, [defineSearchIndex(Product, options)])).slice(0, message.length)).toBe(message);
});

test('an index needs an entity with a table, and a name of its own', async () => {
  const { Product, entities } = shop();
  expect(await refusal(entities, [defineSearchIndex(class Stranger {})])).toBe(
    "defineSearchIndex: Stranger is not an entity with a table. Add it to the ORM's 'entities'.",
  );
  expect(await refusal(entities, [defineSearchIndex(Product), defineSearchIndex(Product)])).toBe(
    "The index 'product' of Product clashes with 'product' of Product. Give one another 'name'.",
  );
});

test('a mark that would do nothing is refused', async () => {
  @Entity()
  class Plain {
    @PrimaryKey() id!: number;
    @SearchField() @Property() title!: string;
  }
  expect(await refusal([Plain])).toBe('Plain.title has @SearchField, but its class has no @Searchable. Add it.');

  @Entity()
  @Searchable()
  class Twice {
    @PrimaryKey() id!: number;
    @SearchField({ query: true }) @SearchField({ facet: true }) @Property() title!: string;
  }
  expect(await refusal([Twice])).toBe("Twice.title: two @SearchField make this field. Give one another 'name'.");

  @Embeddable()
  class Place {
    @SearchField() @Property() city!: string;
  }
  @Entity()
  @Searchable()
  class Hotel {
    @PrimaryKey() id!: number;
    @Embedded(() => Place) place!: Place;
  }
  expect(await refusal([Hotel, Place])).toBe(
    "Place.city: an embeddable takes no marks. Put @SearchField({ path: 'city' }) on the property that embeds it.",
  );

  @Entity({ expression: 'select 1 as total' })
  @Searchable()
  class Report {
    @Property() total!: number;
  }
  expect(await refusal([Report])).toBe('Report: a virtual entity has no rows to follow. Mark the entity behind it.');
});

test('a decorator without its parentheses is refused at once', () => {
  class Bare {}
  expect(() => (Searchable as any)(Bare)).toThrow('Bare: @Searchable lacks its parentheses. Write @Searchable().');
  expect(() => (SearchField as any)(Bare.prototype, 'title')).toThrow(
    'Bare.title: @SearchField lacks its parentheses.',
  );
});

test("the plugin's own options are checked at once", () => {
  const engine = nullEngine();
  const cases: [unknown, string][] = [
    [undefined, 'the options must be an object.'],
    [{}, "'engine' is missing. Give an engine, such as embedded({ path })."],
    [{ engine: nullEngine }, "the option 'engine' must be an engine, such as embedded({ path })."],
    [{ engine, prefx: 'a' }, "unknown option 'prefx'. Did you mean 'prefix'?"],
    [{ engine, prefix: 'a/' }, "the option 'prefix' must be made of letters, digits, '_', '-' and '.'."],
    [{ engine, queue: 'memory' }, "the option 'queue' must be a queue, such as memory() or outbox()."],
    [{ engine, indexes: [shop().Product] }, "the option 'indexes' must be a list of what defineSearchIndex() returns."],
  ];
  for (const [options, message] of cases)
    expect(() => Scout.with(options as never)).toThrow(`Scout.with(): ${message}`);
});

test('the class itself among the extensions is refused with the fix', async () => {
  const options = { ...(await config(database('sqlite'), shop().entities)), extensions: [Scout as never] };
  expect(() => startSync(options)).toThrow("In 'extensions', write Scout.with({ engine })");
});

test('a synchronous start has the plugin, and checks the mapping', async () => {
  const start = async (options: object) => {
    const { Product, entities } = shop();
    return startSync(await config(database('sqlite'), entities, [defineSearchIndex(Product, options)]));
  };
  const orm = await start({});
  afterTest(() => orm.close());
  expect(Scout.of(orm.em).indexes()).toEqual([{ name: 'product', entity: 'Product', index: 'product' }]);
  await expect(start(field('titel', true))).rejects.toThrow("Product.titel: Product has no property 'titel'.");
});

describeDatabases(['postgresql', 'mariadb'], 'a start that fails', (on) => {
  test('leaves no connection open', async () => {
    const sockets = () => process.getActiveResourcesInfo().filter((name) => name === 'TCPSocketWrap').length;
    const { Product, entities } = shop();
    const options = await config(on, entities, [defineSearchIndex(Product, field('titel', true))]);
    const sound = await MikroORM.init({ ...options, extensions: [] });
    await sound.em.getConnection().execute('select 1');
    expect(sockets()).toBeGreaterThan(0);
    await sound.close();
    await until(() => sockets() === 0);
    await expect(MikroORM.init(options)).rejects.toThrow(ConfigurationError);
    expect(() => startSync(options)).toThrow(ConfigurationError);
    await until(() => sockets() === 0);
  });
});
