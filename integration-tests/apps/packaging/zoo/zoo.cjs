const { defineConfig, EntitySchema } = require('@mikro-orm/libsql');
const { defineSearchIndex, Scout } = require('mikro-orm-scout');
const { embedded } = require('mikro-orm-scout/embedded');

class Animal {}
class Dog extends Animal {}
class Puppy extends Dog {}
class Cat extends Animal {}

const subclass = (type, base, discriminatorValue) =>
  new EntitySchema({ class: type, extends: base.name, discriminatorValue, properties: {} });

module.exports = defineConfig({
  dbName: 'zoo.db',
  entities: [
    new EntitySchema({
      class: Animal,
      tableName: 'animal',
      discriminatorColumn: 'kind',
      discriminatorValue: 'animal',
      properties: { id: { type: 'integer', primary: true }, name: { type: 'string' } },
    }),
    subclass(Dog, Animal, 'dog'),
    subclass(Puppy, Dog, 'puppy'),
    subclass(Cat, Animal, 'cat'),
  ],
  extensions: [Scout.with({ engine: embedded({ path: 'search.db' }), indexes: [defineSearchIndex(Animal)] })],
});
