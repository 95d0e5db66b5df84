import type { Rel } from '@mikro-orm/core';
import { Entity, ManyToOne, PrimaryKey, Property } from '../../support/decorators';
import { Product } from '../../support/shop';

@Entity()
export class Page {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @Property({ type: 'string', length: 20, unique: true }) slug!: string;
  @Property({ type: 'string' }) body!: string;
  @Property({ type: 'boolean' }) trashed!: boolean;
  @ManyToOne(() => Product, { nullable: true, deleteRule: 'cascade' }) product?: Rel<Product> | null;
}
