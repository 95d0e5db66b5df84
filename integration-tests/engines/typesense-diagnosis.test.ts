import { describeTypesense, testTypesense, typesenseServer } from '../support/typesense';
import { SCIFI, start } from './typesense-schema-support';
import { api, get, newEngine, newIndex, newProxy } from './typesense-support';

describeTypesense('diagnosing Typesense', () => {
  const { url, apiKey, version } = typesenseServer();
  const about = (findings, check) => findings.filter((finding) => finding.check === check);
  const newKey = async (actions, collections) =>
    (await api('POST', '/keys', { description: 'test', actions, collections })).json().value;
  const WRITES = ['collections:*', 'aliases:*', 'documents:*', 'debug:list'];

  test('a full key passes, and nothing is changed', async () => {
    const { engine, index } = await start(undefined, SCIFI);
    const state = async () => {
      const paths = ['/collections', '/aliases', '/synonym_sets', '/analytics/rules'];
      const all = (await Promise.all(paths.map(get))).flatMap((answer) => Object.values(answer).flat());
      return all.filter((one) => JSON.stringify(one).includes(index.name));
    };
    const before = await state();
    const findings = await engine.diagnose([{ ...index, analytics: { popular: 5, counters: [] } }]);
    expect(await state()).toEqual(before);
    expect([...about(findings, 'connection'), ...about(findings, 'key')].map(({ level }) => level)).toEqual([
      'ok',
      'ok',
    ]);
    expect(about(findings, 'version')[0].message).toContain(version);
    expect(about(findings, 'analytics')).toHaveLength(1);
    expect(findings.filter(({ level, fix }) => (level === 'ok') === Boolean(fix))).toEqual([]);
  });

  testTypesense(29, 'a narrow key is told what it lacks, and passes with just that', async () => {
    const index = { ...newIndex(), ...SCIFI, analytics: { popular: 5, counters: [] } };
    const patterns = [index.name, `${index.name}@.*`];
    const check = async (actions, collections) =>
      about(await newEngine({ apiKey: await newKey(actions, collections) }).diagnose([index]), 'key');
    const lacking = await check(['debug:list', 'aliases:get'], patterns);
    expect(lacking[0]).toMatchObject({ level: 'error', fix: expect.stringContaining(`'${index.name}@.*'`) });
    const named = lacking.flatMap(({ message }) =>
      message.match(/[\w/]+:\w+/g).filter((one) => one !== 'scout:rebuild'),
    );
    expect(await check(['debug:list', 'aliases:get', ...named], patterns)).toMatchObject([{ level: 'ok' }]);
    expect((await check(WRITES, [index.name]))[0].message).toContain('documents:import');
  });

  test('a wrong key is one error, and is not shown', async () => {
    const findings = await newEngine({ apiKey: 'not-the-key' }).diagnose([newIndex(), newIndex()]);
    expect(about(findings, 'key')).toMatchObject([{ level: 'error', fix: expect.stringContaining('apiKey') }]);
    expect(JSON.stringify(findings)).not.toContain('not-the-key');
  });

  test('a server that cannot be reached is one finding, and one node of two a warning', async () => {
    const down = await newProxy();
    down.intercept(async () => 'drop');
    expect(await newEngine({ url: down.url }).diagnose([newIndex()])).toMatchObject([
      { level: 'error', check: 'connection', message: expect.stringContaining(down.url) },
    ]);
    const findings = await newEngine({ nodes: [down.url, url], apiKey }).diagnose([newIndex()]);
    expect([findings[0].level, about(findings, 'key')[0].level]).toEqual(['warning', 'ok']);
  });

  test.each([
    ['28.0', undefined, 'error'],
    ['29.0', undefined, 'warning'],
    ['29.1', undefined, 'ok'],
    ['30.1', undefined, 'warning'],
    ['30.2', 30, 'ok'],
    ['30.2', 29, 'error'],
    ['31.0.rc15', undefined, 'warning'],
  ])('version %s, given as %s, is %s, and followers alone are a warning', async (label, given, level) => {
    const proxies = [await newProxy(), await newProxy()];
    const debug = { status: 200, body: JSON.stringify({ version: label, state: 4 }) };
    for (const proxy of proxies) proxy.intercept(async ({ path }, forward) => (path === '/debug' ? debug : forward()));
    expect(await newEngine({ nodes: proxies.map((proxy) => proxy.url), version: given }).diagnose([])).toMatchObject([
      { check: 'connection', level: 'warning', message: 'None of the nodes is the leader.' },
      { check: 'version', level },
    ]);
  });
});
