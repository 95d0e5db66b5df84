import { Entity, PrimaryKey, Property } from '@mikro-orm/decorators/es';
import { Searchable, SearchField } from 'mikro-orm-scout';

@Entity()
@Searchable()
export class Book {
  @PrimaryKey({ type: 'integer' }) id!: number;
  @SearchField({ query: true }) @Property({ type: 'string' }) title!: string;
  @SearchField({ sort: true }) @Property({ type: 'integer' }) year!: number;
}
