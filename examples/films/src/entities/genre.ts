import { Entity, PrimaryKey, Property } from '@mikro-orm/core';

@Entity()
export class Genre {
  @PrimaryKey({ type: 'integer' })
  id!: number;

  @Property({ type: 'string', unique: true })
  name!: string;
}
