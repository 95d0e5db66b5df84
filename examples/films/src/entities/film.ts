import { Entity, ManyToOne, PrimaryKey, Property } from '@mikro-orm/core';
import { Searchable, SearchField } from 'mikro-orm-scout';
import { Director } from './director';
import { Genre } from './genre';

@Entity()
@Searchable()
export class Film {
  @PrimaryKey({ type: 'integer' })
  id!: number;

  // A match in the title weighs twice as much as one in the director's name.
  @SearchField({ query: 2 })
  @Property({ type: 'string', nullable: true })
  title!: string | null;

  @SearchField()
  @Property({ type: 'integer' })
  year!: number;

  @SearchField()
  @Property({ type: 'double', nullable: true })
  rating!: number | null;

  // The field 'director.name'. Renaming a director updates their films in the index.
  @SearchField({ path: 'name', query: true, facet: true })
  @ManyToOne(() => Director, { nullable: true })
  director!: Director | null;

  @SearchField({ path: 'name', facet: true })
  @ManyToOne(() => Genre, { nullable: true })
  genre!: Genre | null;
}
