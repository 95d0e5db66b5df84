import fc from 'fast-check';

const id = fc.integer({ min: 1, max: 4 });
const text = fc.constantFrom("'a'", "'A'", "'a '", "'b'");
const flag = fc.constantFrom('true', 'false');
const code = id.map((n) => `'c${n}'`);
const orNull = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: 'null', freq: 4 });

/** The tables of the shop, with values for their columns. The first column is the key, or a part of it. */
const TABLES: Record<string, Record<string, fc.Arbitrary<string | number>>> = {
  country: { code, name: text },
  brand: { id, name: text, active: flag, address_city: orNull(text), country_code: orNull(code) },
  seller: { id, name: text, gone: flag },
  label: { id, name: text, gone: flag },
  store: { id, name: text },
  customer: { id, name: text },
  product: { id, name: text, listed: flag, seller_id: id, brand_id: orNull(id), successor_id: orNull(id) },
  product_labels: { product_id: id, label_id: id },
  stock: { product_id: id, store_id: id },
  review: { id, body: text, product_id: id, customer_id: orNull(id) },
  photo: { id, caption: text, product_id: orNull(id) },
  guide: { id, title: text, product_id: orNull(id) },
};

const statement = fc.oneof(
  ...Object.entries(TABLES).map(([table, columns]) => {
    const names = Object.keys(columns);
    const [key] = names as [string];
    const where = fc
      .tuple(fc.constantFrom('=', '=', '<='), columns[key]!)
      .map(([operator, value]) => `where ${key} ${operator} ${value}`);
    const change = fc.oneof(...names.map((name) => columns[name]!.map((value) => `${name} = ${value}`)));
    const update = fc.tuple(change, where).map(([set, rows]) => `update ${table} set ${set} ${rows}`);
    return fc.oneof(
      fc.tuple(...Object.values(columns)).map((values) => `insert into ${table} (${names}) values (${values})`),
      update,
      update,
      where.map((rows) => `delete from ${table} ${rows}`),
    );
  }),
);

/** Rounds of raw SQL. The index is compared with the database after each. */
export const history = fc.array(fc.array(statement, { minLength: 1, maxLength: 3 }), { minLength: 3, maxLength: 6 });
