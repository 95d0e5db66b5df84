import { MikroORM } from '@mikro-orm/core';
import { describeDatabases } from '../support/databases';
import { Entity, PrimaryKey, Property } from '../support/decorators';
import { ormMajor } from '../support/orm-version';

@Entity()
class Note {
  @PrimaryKey() id!: number;
  @Property() text!: string;
}

test('the ORM and its driver come from the major that the project names', async () => {
  const driver = await import('@mikro-orm/libsql');
  expect(driver.MikroORM.prototype).toBeInstanceOf(MikroORM);
  expect(ormMajor).toBe((globalThis as { ORM_MAJOR?: number }).ORM_MAJOR);
});

describeDatabases(['sqlite', 'postgresql', 'mariadb', 'mysql'], 'a test database', (database) => {
  test('starts empty and keeps any text', async () => {
    const { options, drop } = await database.create();
    const orm = await MikroORM.init({ ...options, entities: [Note] });
    try {
      await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
      await orm.em.fork().insert(Note, { id: 1, text: 'Amélie 🎬' });
      expect(await orm.em.fork().findAll(Note)).toMatchObject([{ id: 1, text: 'Amélie 🎬' }]);
    } finally {
      await orm.close();
      await drop();
    }
  });
});
