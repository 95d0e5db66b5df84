import { readFileSync } from 'node:fs';
import path from 'node:path';
import { MikroORM, Utils } from '@mikro-orm/core';
import { LibSqlDriver } from '@mikro-orm/libsql';
import { PostgreSqlDriver } from '@mikro-orm/postgresql';
import { ConfigurationError, nullEngine, Scout } from 'mikro-orm-scout';
import { afterTest, sqliteStack, startApp } from '../support/app';
import { Book, library } from '../support/library';
import { ormMajor } from '../support/orm-version';

const words = (text: string) => text.trim().split(/\s+/);

function chainOf(value: object): object[] {
  const next = Object.getPrototypeOf(value);
  return next === Object.prototype ? [] : [next, ...chainOf(next)];
}

describe('start-up', () => {
  /** Puts `member` in the place of the ORM's own method, for the length of the test. */
  async function replace(pick: (em) => object, name: string, member: unknown) {
    const { em } = await startApp(sqliteStack, library());
    for (const holder of chainOf(pick(em)).filter((level) => Object.hasOwn(level, name))) {
      const original = holder[name];
      holder[name] = typeof member === 'function' && member.name === 'traced' ? member(original) : member;
      afterTest(async () => void (holder[name] = original));
    }
  }

  test.each([
    ['Driver.nativeUpdateMany is missing', (em) => em.getDriver(), 'nativeUpdateMany', undefined],
    ['EntityManager.upsert is missing', (em) => em, 'upsert', undefined],
    ['Connection.rollback is missing', (em) => em.getConnection(), 'rollback', undefined],
    [
      'ChangeSetPersister.prepareOptions is missing',
      (em) => em.getUnitOfWork().getChangeSetPersister(),
      'prepareOptions',
      null,
    ],
    ['Driver.nativeDelete declares 4 parameters', (em) => em.getDriver(), 'nativeDelete', (_a, _b, _c, _d) => {}],
    ['EntityManager.nativeUpdate declares 1 parameters', (em) => em, 'nativeUpdate', (_options) => {}],
  ])("is refused, with the ORM's version, when %s", async (problem, pick, name, member) => {
    await replace(pick, name, member);
    const error = await startApp(sqliteStack, library()).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ConfigurationError);
    expect(error.message).toContain(`MikroORM ${Utils.getORMVersion()}: ${problem}`);
  });

  test('accepts a method that a tracer has wrapped', async () => {
    const traced = (original) =>
      function (...args) {
        return original.apply(this, args);
      };
    await replace((em) => em.getDriver(), 'nativeInsert', traced);
    const { em, values } = await startApp(sqliteStack, library());
    await em.insert(Book, { title: 'a' });
    expect(await values('title')).toEqual(['a']);
  });
});

test("a spy that is put on the ORM's classes after start-up still sees their calls", async () => {
  const { em } = await startApp(sqliteStack, library());
  const spies = [
    [em.getDriver(), 'nativeInsert'],
    [em.getConnection(), 'execute'],
    [em.getConnection(), 'commit'],
  ].map(([target, name]) =>
    jest.spyOn(
      chainOf(target).find((level) => Object.hasOwn(level, name)),
      name,
    ),
  );
  afterTest(async () => jest.restoreAllMocks());
  await em.transactional((tx) => tx.insert(Book, { title: 'a' }));
  for (const spy of spies) expect(spy).toHaveBeenCalled();
});

test("an ORM that is started with another's subscribers does not feed that one's index", async () => {
  const app = await startApp(sqliteStack, library());
  const subscribers = [...app.orm.config.get('subscribers')];
  const other = await startApp(sqliteStack, { ...library(), orm: { subscribers } });
  await app.settle();
  other.em.create(Book, { title: 'a' });
  await other.em.flush();
  expect(await other.values('title')).toEqual(['a']);
  expect([await app.values('title'), app.writes, app.queries]).toEqual([[], [], []]);
});

/** Methods that write through another of this list, or that the plugin replaces. */
const FOLLOWED = words(`
  flush tryFlush persistAndFlush removeAndFlush transactional begin commit rollback withSessionContext
  insert insertMany nativeUpdate nativeDelete upsert upsertMany clone refreshMaterializedView
  nativeInsert nativeInsertMany nativeUpdateMany nativeClone nativeCloneSimple nativeCloneTPT syncCollections
  processManyToMany`);

/** Methods that can write past the plugin. */
const NEEDING_A_CALL = words('createQueryBuilder qb execute callRoutine getKnex getKysely getConnection');

const NO_WRITES = words(`
  addFilter addTPTPolymorphicJoinsForRelation aggregate applyDiscriminatorCondition applyFilters applyUnionWhere assign
  autoJoinOneToOneOwner autoJoinRefsForFilters buildCloneFields buildFields buildJoinedPropsOrderBy buildOrderBy
  buildPivotResultMap buildPopulateOrderBy buildPopulateWhere buildTPTDiscriminatorExpression buildToManyOrderBy cacheKey
  canPopulate checkLockRequirements clear clearCache clearSessionContext close comparePrimaryKeyArrays connect
  convertException convertOwnerPksForPivotQuery count countBy countVirtual create createCursorCondition
  createEntityManager createFormulaTable createPopulateWhere createQueryBuilderFromOptions createReplicas evaluateFormula
  extractManyToMany find findAll findAndCount findByCursor findFromVirtual findOne findOneOrFail findTPTChildAlias
  findVirtual forceBalancedStrategy forceSelectInForLimitedPopulate fork getAbortOptions getCloneableProps getComparator
  getContext getDataLoader getDependencies getDriver getEntityFactory getEntityLoader getEventManager
  getFieldsForJoinedLoad getFilterParams getHydrator getJoinedFilters getLoggerContext getMetadata getORMClass
  getPivotOrderBy getPlatform getPopulateWhere getPrimaryKeyFields getReference getRepository getReturningFieldSQL
  getSchemaName getSessionContext getTableName getTableProps getTransactionContext getTransactionSessionContext
  getUnitOfWork getUpdateReturningProperties getValidator hasToManyJoins inlineEmbeddables isInTransaction isPopulated
  isTransactionDisabled joinedProps loadFromPivotTable loadFromPolymorphicPivotTable
  loadFromUnionTargetPolymorphicPivotTable loadPolymorphicPivotInverseSide loadPolymorphicPivotOwnerSide lock
  lockAndPopulate lockPessimistic map mapCloneOverrides mapCursorOffset mapDataToFieldNames mapJoinedProp mapJoinedProps
  mapPropToFieldNames mapResult mapTPTChildFields mapTPTColumns merge mergeJoinedResult mergeSessionContext
  normalizeFields parseCursorDirection persist populate prepareOptions preparePopulate processCursorOptions processField
  processUnionWhere processWhere reconnect refresh refreshOrFail registerTPTAncestorAliases remove
  renderPartialIndexWhere repo resetTransactionContext resolveConnectionType rethrow setFilterParams setFlushMode
  setLoggerContext setMetadata setSessionContext setTransactionContext shouldHaveColumn shouldRefresh storeCache stream
  streamFromVirtual tryCache validateIndexUsage validateSessionContextStaging validateSqlOptions
  validateWhereKeysForIndex wrapPopulateFilter wrapVirtualExpressionInSubquery wrapVirtualExpressionInSubqueryStream`);

test.each([
  ['PostgreSQL', PostgreSqlDriver],
  ['SQLite', LibSqlDriver],
])(
  'every method of the entity manager and the driver for %s is followed, is documented, or writes nothing',
  (_name, driver) => {
    const { entities, indexes } = library();
    const options = {
      driver,
      dbName: ':memory:',
      entities,
      extensions: [Scout.with({ engine: nullEngine(), indexes })],
    };
    const { em } = ormMajor === 6 ? MikroORM.initSync({ ...options, connect: false }) : new MikroORM(options);
    const methods = [em, em.getDriver()]
      .flatMap(chainOf)
      .flatMap((level) => Object.entries(Object.getOwnPropertyDescriptors(level)))
      .flatMap(([name, { value }]) => (typeof value === 'function' && name !== 'constructor' ? name : []));
    expect(methods).toContain('nativeUpdateMany');
    expect(methods.filter((name) => ![...FOLLOWED, ...NEEDING_A_CALL, ...NO_WRITES].includes(name))).toEqual([]);

    const manual = readFileSync(path.join(__dirname, '../../docs/syncing.md'), 'utf8');
    expect(NEEDING_A_CALL.filter((name) => !new RegExp(`\`(em\\.)?${name}(\\(\\))?\``).test(manual))).toEqual([]);
  },
);
