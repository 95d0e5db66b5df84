const { EntitySchema, MikroORM } = require('@mikro-orm/libsql');

/** Saves a note in a database in memory and searches for it, with the parts of the package that it is given. */
exports.saveAndSearch = async function ({ Note, extension, Scout }) {
  const properties = { id: { type: 'integer', primary: true }, text: { type: 'string' } };
  const entities = [new EntitySchema({ class: Note, properties })];
  const orm = await MikroORM.init({ dbName: ':memory:', entities, extensions: [extension] });
  try {
    await orm.schema.createSchema();
    const em = orm.em.fork();
    em.create(Note, { text: 'buy milk' });
    em.create(Note, { text: 'call home' });
    await em.flush();
    await Scout.of(em).drain();
    return (await Scout.of(em).search(Note, 'milk').get()).map((note) => note.text);
  } finally {
    await orm.close();
  }
};
