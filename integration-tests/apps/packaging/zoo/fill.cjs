// Saves one animal of each class, and prints the dogs that a search finds, with all that the ORM logged.
const { MikroORM } = require('@mikro-orm/libsql');
const { Scout } = require('mikro-orm-scout');
const config = require('./zoo.cjs');

const [Animal, Dog, Puppy, Cat] = config.entities.map((schema) => schema.meta.class);

void (async () => {
  const logs = [];
  const orm = await MikroORM.init({ ...config, logger: (line) => logs.push(line) });
  await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
  const em = orm.em.fork();
  for (const [name, type] of Object.entries({ Nessie: Animal, Rex: Dog, Bolt: Puppy, Tom: Cat }))
    em.create(type, { name });
  await em.flush();
  await Scout.of(em).drain();
  const dogs = await Scout.of(em).search(Dog).get();
  await orm.close();
  console.log(JSON.stringify({ dogs: dogs.map(({ name }) => name).sort(), logs }));
})();
