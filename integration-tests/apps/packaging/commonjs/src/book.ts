import { Entity, PrimaryKey, Property } from '@mikro-orm/core';
import { Searchable, SearchField } from 'mikro-orm-scout';

@Entity()
@Searchable()
export class Book {
  @PrimaryKey() id!: number;
  @SearchField({ query: true }) @Property() title!: string;
  @SearchField({ sort: true }) @Property() year!: number;
}
