import { Collection, type Opt, type Rel } from '@mikro-orm/core';
import { defineSearchIndex, type IndexOptions } from 'mikro-orm-scout';
import {
  Embeddable,
  Embedded,
  Entity,
  Filter,
  ManyToMany,
  ManyToOne,
  OneToMany,
  OneToOne,
  PrimaryKey,
  Property,
} from './decorators';

/* A relation of every kind, with and without an inverse side, and with each delete rule. */

@Entity()
export class Country {
  @PrimaryKey({ type: 'string', length: 8 }) code!: string;
  @Property({ type: 'string' }) name!: string;
}

@Embeddable()
export class Address {
  @Property({ type: 'string', nullable: true }) city?: string | null;
  @Property({ type: 'string', nullable: true }) zip?: string | null;
}

@Entity()
export class Brand {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
  @Property({ type: 'string', nullable: true }) email?: string | null;
  @Property({ type: 'boolean', default: true }) active: boolean & Opt = true;
  @Embedded(() => Address, { nullable: true }) address?: Address;
  @ManyToOne(() => Country, { nullable: true, deleteRule: 'set null' }) country?: Rel<Country> | null;
}

@Entity()
@Filter({ name: 'alive', cond: { gone: false }, default: true })
export class Seller {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
  @Property({ type: 'boolean', default: false }) gone: boolean & Opt = false;
}

@Entity()
@Filter({ name: 'alive', cond: { gone: false }, default: true })
export class Label {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
  @Property({ type: 'boolean', default: false }) gone: boolean & Opt = false;
  @ManyToMany(() => Product, 'labels') products = new Collection<Product>(this);
}

@Entity()
export class Store {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
}

@Entity()
export class Customer {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
}

@Entity()
export class Product {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) name!: string;
  @Property({ type: 'boolean', default: true }) listed: boolean & Opt = true;
  @Property({ type: 'string', nullable: true }) notes?: string | null;
  @ManyToOne(() => Seller, { deleteRule: 'cascade' }) seller!: Rel<Seller>;
  @ManyToOne(() => Brand, { nullable: true, deleteRule: 'set null' }) brand?: Rel<Brand> | null;
  @ManyToOne(() => Product, { nullable: true, deleteRule: 'set null' }) successor?: Rel<Product> | null;
  @ManyToMany(() => Label, 'products', { owner: true }) labels = new Collection<Label>(this);
  @ManyToMany({ entity: () => Store, pivotEntity: () => Stock }) stores = new Collection<Store>(this);
  @OneToMany(() => Review, 'product', { orphanRemoval: true }) reviews = new Collection<Review>(this);
  @OneToMany(() => Photo, 'product') photos = new Collection<Photo>(this);
  @OneToOne(() => Manual, 'product', { nullable: true }) manual?: Rel<Manual> | null;
}

@Entity()
export class Stock {
  @ManyToOne(() => Product, { primary: true, deleteRule: 'cascade' }) product!: Rel<Product>;
  @ManyToOne(() => Store, { primary: true, deleteRule: 'cascade' }) store!: Rel<Store>;
  @Property({ type: 'integer', default: 0 }) amount: number & Opt = 0;
}

@Entity()
export class Review {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) body!: string;
  @ManyToOne(() => Product, { deleteRule: 'cascade' }) product!: Rel<Product>;
  @ManyToOne(() => Customer, { nullable: true, deleteRule: 'cascade' }) customer?: Rel<Customer> | null;
}

@Entity()
export class Photo {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) caption!: string;
  @ManyToOne(() => Product, { nullable: true, deleteRule: 'set null' }) product?: Rel<Product> | null;
}

// MySQL reserves the word `manual`.
@Entity({ tableName: 'guide' })
export class Manual {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string' }) title!: string;
  @OneToOne(() => Product, 'manual', { owner: true, nullable: true, deleteRule: 'set null' })
  product?: Rel<Product> | null;
}

export const shopEntities = [
  Address,
  Country,
  Brand,
  Seller,
  Label,
  Store,
  Customer,
  Product,
  Stock,
  Review,
  Photo,
  Manual,
];

export const productFields = {
  name: { query: true },
  'brand.name': true,
  'brand.address.city': true,
  'brand.country.name': true,
  'successor.name': true,
  'labels.name': true,
  'stores.name': true,
  'reviews.body': true,
  'reviews.customer.name': true,
  'photos.caption': true,
  'manual.title': true,
};

export function shop(options: IndexOptions<Product> = {}) {
  return { entities: shopEntities, indexes: [defineSearchIndex(Product, { fields: productFields, ...options })] };
}
