import type { EntityManager, MikroORM } from '@mikro-orm/core';
import {
  ConfigurationError,
  Scout,
  type Engine,
  type IndexSchema,
  type ScoutExtension,
  type ScoutOptions,
  type SearchIndex,
} from 'mikro-orm-scout';
import { tableEngine } from './engine';
import { query } from './query';
import { tableOf, type Table } from './table';

/**
 * Searches the tables of these indexes' entities in place, on SQLite. Core tells an engine nothing of the ORM, so this
 * one is given the definitions, and goes into the ORM's `extensions` to get the metadata and the connection.
 */
export function databaseEngine(indexes: NonNullable<ScoutOptions['indexes']>): Engine & ScoutExtension {
  const definitions = indexes as readonly SearchIndex[];
  let orm: MikroORM | undefined;

  function em(): EntityManager {
    if (!orm) throw new ConfigurationError("Add the database engine to the ORM's 'extensions'.");
    if (/sqlite|libsql/i.test(orm.em.getPlatform().constructor.name)) return orm.em;
    throw new ConfigurationError('The database engine needs SQLite.');
  }

  const nameOf = (definition: SearchIndex): string => String(Scout.of(em()).indexes(definition)[0]?.index);

  function table(index: IndexSchema): Table {
    const definition = definitions.find((candidate) => nameOf(candidate) === index.name);
    if (definition) return tableOf(em().getMetadata().get(definition.entity), definition.options, index);
    throw new ConfigurationError(
      `The database engine has no table for '${index.name}'. Declare the index with defineSearchIndex(), and pass it to databaseEngine().`,
    );
  }

  return {
    ...tableEngine({ indexes: () => definitions.map(nameOf), table, query: (statement) => query(em(), statement) }),
    register: (given) => void (orm = given as MikroORM),
  };
}
