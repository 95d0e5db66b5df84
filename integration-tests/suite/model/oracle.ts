import { defineSearchIndex } from 'mikro-orm-scout';
import { Product, productFields } from '../../support/shop';
import { Page } from './page';

const when = { listed: true, $or: [{ brand: null }, { brand: { active: true } }] };

export const indexes = [
  defineSearchIndex(Product, {
    when,
    fields: {
      ...productFields,
      shout: {
        type: 'string',
        uses: ['name', 'brand.name'],
        cache: { version: 1 },
        value: async ({ name, brand }) => `${name}/${brand?.name}!`,
      },
    },
  }),
  defineSearchIndex(Page, {
    key: 'slug',
    softDelete: { property: 'trashed', keep: true },
    uses: ['body'],
    split: ({ body }) => body.split(' ').map((word) => ({ word })),
    fields: { word: { type: 'string' }, product: true },
  }),
  defineSearchIndex(Product, { name: 'plain', when, fields: productFields }),
];

const withoutNulls = (document) => Object.fromEntries(Object.entries(document).filter(([, value]) => value !== null));

/** What the indexes must hold, worked out in SQL alone. */
export async function expected(connection) {
  const products = await connection.execute(`
    select p.id, p.name, b.name as brand, b.address_city as city, c.name as country, m.title as guide,
      case when ns.gone then null else n.name end as successor
    from product p
    join seller s on s.id = p.seller_id and not s.gone
    left join brand b on b.id = p.brand_id
    left join country c on c.code = b.country_code
    left join guide m on m.product_id = p.id
    left join product n on n.id = p.successor_id
    left join seller ns on ns.id = n.seller_id
    where p.listed and (b.id is null or b.active)
    order by p.id`);
  const members = await connection.execute(`
    select 'labels.name' as field, x.product_id as product, l.id as position, l.name as value
      from product_labels x join label l on l.id = x.label_id where not l.gone
    union all select 'stores.name', x.product_id, s.id, s.name from stock x join store s on s.id = x.store_id
    union all select 'reviews.body', product_id, id, body from review
    union all select 'reviews.customer.name', r.product_id, r.id, c.name from review r join customer c on c.id = r.customer_id
    union all select 'photos.caption', product_id, id, caption from photo
    order by 3`);
  const pages = await connection.execute('select id, slug, body, trashed, product_id from page');
  const lists = ['labels.name', 'stores.name', 'reviews.body', 'reviews.customer.name', 'photos.caption'];
  const list = (id, name) =>
    members.filter(({ product, field }) => product === id && field === name).map(({ value }) => value);

  return {
    product: products.map((row) =>
      withoutNulls({
        id: String(row.id),
        __id: row.id,
        name: row.name,
        shout: `${row.name}/${row.brand ?? undefined}!`,
        'brand.name': row.brand,
        'brand.address.city': row.city,
        'brand.country.name': row.country,
        'successor.name': row.successor,
        'manual.title': row.guide,
        ...Object.fromEntries(lists.map((name) => [name, list(row.id, name)])),
      }),
    ),
    page: pages.flatMap((row) =>
      row.body.split(' ').map((word, position) =>
        withoutNulls({
          id: `${row.slug}.${position}`,
          __id: row.id,
          __key: String(row.id),
          __soft_deleted: Boolean(row.trashed),
          word,
          product: row.product_id,
        }),
      ),
    ),
  };
}

/** Three rows of everything, tied to each other. */
export const SEED = [
  "country (code, name) values ('c1', 'a'), ('c2', 'b'), ('c3', 'c')",
  "brand (id, name, country_code, address_city) values (1, 'a', 'c1', 'a'), (2, 'b', 'c1', null), (3, 'c', 'c2', 'c')",
  ...['seller', 'label', 'store', 'customer'].map((table) => `${table} (id, name) values (1, 'a'), (2, 'b'), (3, 'c')`),
  "product (id, name, seller_id, brand_id, successor_id) values (1, 'a', 1, 1, null), (2, 'b', 1, 2, 1), (3, 'c', 2, 1, 2)",
  'product_labels (product_id, label_id) values (1, 1), (1, 2), (2, 2), (3, 3)',
  'stock (product_id, store_id) values (1, 1), (2, 1), (2, 2), (3, 3)',
  "review (id, body, product_id, customer_id) values (1, 'a', 1, 1), (2, 'b', 1, 2), (3, 'c', 2, 1)",
  "photo (id, caption, product_id) values (1, 'a', 1), (2, 'b', 3), (3, 'c', 3)",
  "guide (id, title, product_id) values (1, 'a', 1), (2, 'b', 2), (3, 'c', null)",
  "page (id, slug, body, trashed, product_id) values (1, 'x', 'a b', false, 1), (2, 'y', 'c', false, 3), (3, 'z', 'b', true, null)",
].map((rest) => `insert into ${rest}`);
