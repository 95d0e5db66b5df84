import { Application, books, range, type Outcome } from './application';

export const success = (...lines: string[]): Outcome => ({
  code: 0,
  stdout: `${lines.join('\n')}\n`,
  stderr: '',
  closed: true,
});

export function expectOneLine({ code, stdout, stderr }: Outcome, message: string | RegExp): void {
  expect({ code, stdout, lines: stderr.trim().split('\n') }).toEqual({
    code: 1,
    stdout: '',
    lines: [expect.any(String)],
  });
  expect(stderr).toMatch(message);
}

/** Books 1 to 3 are in the index, and book 3 has left the database. */
export async function withOrphan(app: Application): Promise<void> {
  await app.call('reset', books(3));
  await app.call('import', 'Book');
  await app.call('sql', 'delete from book where id = 3');
}

export async function expectInvalidRowsNamed(app: Application, secondInvalid: object, reason: RegExp): Promise<void> {
  await app.call('reset', books(100, { 17: { title: 'Bad\x1b[2J\ntitle' }, 58: secondInvalid }));
  const { code, stdout, stderr, closed } = await app.cli('scout:import Book --chunk 25');
  expect({ code, closed }).toEqual({ code: 1, closed: true });
  expect(stdout).toMatch(/25 of 100 rows\n.*50 of 100 rows\n.*75 of 100 rows\nImported 98 rows .*, rejected 2\.\n$/);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/^Rejected Book 17: .*cannot use Bad\\u001b\[2J\\u000atitle/),
    expect.stringMatching(new RegExp(`^Rejected Book 58: .*${reason.source}`)),
    '2 rows could not be indexed.',
  ]);
  expect(await app.call('keys', 'Book')).toEqual(range(1, 100).filter((id) => id !== 17 && id !== 58));
}
