import { Entity, PrimaryKey, Property } from '../../support/decorators';

@Entity()
export class Country {
  @PrimaryKey({ type: 'string' }) code!: string;
  @Property({ type: 'string' }) name!: string;
  @Property({ type: 'string', hidden: true }) token: string = 'SECRET country';
}
