// Starts the CommonJS config, and prints what the ESM build makes of it.
import { createRequire } from 'node:module';
import { MikroORM } from '@mikro-orm/libsql';
import { Scout } from 'mikro-orm-scout';
import config from './zoo.cjs';

const required = createRequire(import.meta.url)('mikro-orm-scout');
required.Scout.macro('names', async function () {
  return (await this.get()).map(({ name }) => name).sort();
});

const orm = await MikroORM.init(config);
const Dog = config.entities[1].meta.class;
const scout = Scout.of(orm.em.fork());
const [page] = await required.Scout.of(orm.em.fork()).multiSearch([scout.search(Dog)]);
console.log(
  JSON.stringify({ separate: required.Scout !== Scout, dogs: await scout.search(Dog).names(), total: page.total }),
);
await orm.close();
