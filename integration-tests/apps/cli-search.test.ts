import { Application, books } from './cli/application';
import { runningApplications } from './cli/running';

const apps = runningApplications([6, 'compiled']);

describe('scout:search', () => {
  const TITLES = [
    '2012',
    '砂の惑星 デューン 2012 年版の長い長い題名',
    'x\x1b[2J\n\u202e 2012',
    'The Help',
    '1.50 a day',
  ];
  let app: Application;
  const json = async (args: string, from = app) => JSON.parse((await from.cli(`scout:search ${args} --json`)).stdout);

  beforeAll(async () => {
    app = apps.compiled;
    for (const one of [app, apps[6]]) {
      await one.call('reset', books(5, Object.fromEntries(TITLES.map((title, at) => [at + 1, { title }]))));
      for (const name of ['Book', 'Author']) await one.call('import', name);
    }
  });

  test('prints a whole table into a pipe, with wide characters aligned and controls escaped', async () => {
    const { stdout, ...rest } = await app.cli('scout:search Book 2012');
    const lines = stdout.split('\n');
    expect(rest).toEqual({ code: 0, stderr: '', closed: true });
    expect([...lines.slice(0, 2), ...lines.slice(2, 5).sort(), ...lines.slice(5)]).toEqual([
      'id  title                                      year',
      '──  ─────────────────────────────────────────  ────',
      '1   2012                                       1901',
      '2   砂の惑星 デューン 2012 年版の長い長い題名  1902',
      '3   x\\u001b[2J\\u000a\\u202e 2012                1903',
      '3 of 3 matches.',
      '',
    ]);
  });

  test.each([
    ['Book --where {"id":2}', 24, ['id  title           year', '2   砂の惑星 デュ…  1902', '1 of 1 match.']],
    [
      'people --where {"born":{"$lt":"1921-01-01"}}',
      30,
      [
        'id  name          born',
        '1   Frank Herbe…  1920-10-08T…',
        '1 of 1 match.',
        'No room for sales. --json shows all.',
      ],
    ],
  ])("%s is cut to a terminal's %i columns", async (args, columns, lines) => {
    const { screen } = await app.terminal(`mikro-orm-scout scout:search ${args}`, {}, columns).outcome;
    expect(screen.split(/\r?\n/).filter((line) => /^[^─]/.test(line))).toEqual(lines);
  });

  test('--json gives the true total, and bigints as strings', async () => {
    expect(await json('Book --limit 0')).toEqual({ total: 5, documents: [] });
    expect((await json('people')).documents).toMatchObject([{ id: '1', sales: String(2n ** 60n) }]);
  });

  test.each([
    ['--x', 6, 3],
    ['help', 'compiled', 4],
    ['1.50', 'compiled', 5],
  ] as const)('%s stays text', async (text, kind, id) => {
    expect((await json(`Book ${text}`, apps[kind])).documents).toMatchObject([{ title: TITLES[id - 1] }]);
  });

  test('--unscoped lifts the scope, and only JSON reaches standard output', async () => {
    const { stdout, stderr } = await app.cli('scout:search --context scoped Book --unscoped --json -- 2012');
    expect(JSON.parse(stdout).total).toBe(3);
    expect(stdout).toContain('\\u202e');
    expect(stderr).toBe('The config is loaded.\n');
  });

  test.each([
    ['Book --json --context scoped', /Book has a 'scope'.*--unscoped/],
    ['Author', /Author has several indexes\. Name one of them: people, signatures/],
    ['Book dune --limt 5', /takes one text, not 'dune', '--limt', '5'/],
    ['Book --limit many', /--limit takes a whole number/],
  ])('%s is refused', async (args, message) => {
    expect(await app.cli(`scout:search ${args}`)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
      closed: true,
    });
  });
});
