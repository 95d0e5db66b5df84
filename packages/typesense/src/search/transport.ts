import { chunks, toError } from '@scout/core/internal';
import type { Connection } from '../connection/connection';
import { malformed, NodeFailure, Refusal } from '../errors';
import { parseAnswer, parseExact } from '../json';
import { noAnswer, type Answer, type Result } from './answers';
import type { Parameters } from './parameters';

/** Gives an answer for each search, or throws if one of them failed. */
export type Send = (searches: readonly Parameters[]) => Promise<Answer[]>;

interface Call {
  readonly searches: readonly Parameters[];
  readonly resolve: (answers: Answer[] | Promise<Answer[]>) => void;
}

const MAX_SEARCHES = 50;
const USER = 'x-typesense-user-id';

/** Speaks to `/multi_search`, where a search that failed is still an HTTP 200. */
export class Transport {
  readonly #connection: Connection;
  #curatedFlag: true | 1 = true;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  body(searches: readonly Parameters[]): { searches: Parameters[] } {
    const flagged = (search: Parameters): Parameters => ({ ...search, filter_curated_hits: this.#curatedFlag });
    return { searches: searches.map((search) => (search.filter_curated_hits ? flagged(search) : search)) };
  }

  readonly send: Send = async (searches) => {
    const flag = this.#curatedFlag;
    try {
      return await this.#post(searches, (answer) => this.#checked(actionOf(searches), answer));
    } catch (error) {
      // An old server takes this flag only as a number, which a new one silently reads as false.
      if (flag !== true || !(error instanceof Refusal) || !error.reason.includes('`filter_curated_hits`')) throw error;
      this.#curatedFlag = 1;
      return this.send(searches);
    }
  };

  /** Runs the tasks side by side. Whenever all that still run wait for an answer, their searches go out together. */
  together<T>(tasks: readonly ((send: Send) => Promise<T>)[]): Promise<(T | Error)[]> {
    const waiting: Call[] = [];
    let running = tasks.length;
    const flush = (): void => {
      if (waiting.length > 0 && waiting.length === running) void this.#sendAll(waiting.splice(0));
    };
    const send: Send = (searches) =>
      new Promise((resolve) => {
        waiting.push({ searches, resolve });
        flush();
      });
    return Promise.all(
      tasks.map(async (task) => {
        const outcome = await task(send).catch(toError);
        running--;
        flush();
        return outcome;
      }),
    );
  }

  /** A call that failed is repeated alone, which gives it its own error and its turn on the other nodes. */
  async #sendAll(calls: readonly Call[]): Promise<void> {
    const all = calls.flatMap((call) => call.searches);
    const answers = await this.#post(all, (answer) => answer).catch(toError);
    let start = 0;
    for (const { searches, resolve } of calls) {
      const own = Array.isArray(answers) ? answers.slice(start, (start += searches.length)) : answers;
      const settle = async (): Promise<Answer[]> => {
        if (own instanceof Refusal) return this.send(searches);
        if (!Array.isArray(own)) throw own;
        try {
          return own.map((answer) => this.#checked(actionOf(searches), answer));
        } catch (error) {
          if (error instanceof Refusal && !error.reason.includes('`filter_curated_hits`')) throw error;
          return this.send(searches);
        }
      };
      resolve(settle());
    }
  }

  async #post(searches: readonly Parameters[], check: (answer: Answer) => Answer): Promise<Answer[]> {
    const answers: Answer[] = [];
    for (const some of chunks(searches, MAX_SEARCHES)) {
      const read = (text: string): Answer[] => {
        const { results } = parseAnswer<{ results?: Result[] }>(text);
        let exact: Result[] | undefined;
        return some.map((_, at) => {
          const result = results?.[at];
          if (!result) throw malformed();
          return check({
            result,
            exact: () => (exact ??= parseExact<{ results: Result[] }>(text).results)[at] as Result,
          });
        });
      };
      // The server reads the user from the URL alone.
      const user = some.find((search) => search[USER])?.[USER];
      const query = user === undefined ? undefined : { [USER]: String(user) };
      const request = {
        action: actionOf(some),
        method: 'post',
        path: '/multi_search',
        query,
        body: this.body(some),
      } as const;
      answers.push(...(await this.#connection.send(request, read)));
    }
    return answers;
  }

  #checked(action: string, answer: Answer): Answer {
    const { result } = answer;
    if (isMissing(result)) return noAnswer();
    if (result.error !== undefined) throw this.#connection.failure(action, result.code ?? 500, result.error);
    if (typeof result.found !== 'number' || !Array.isArray(result.grouped_hits ?? result.hits)) throw malformed();
    if (result.search_cutoff) throw new NodeFailure('the server ran out of time and cut the search short');
    return answer;
  }
}

function actionOf(searches: readonly Parameters[]): string {
  return `search '${[...new Set(searches.map((search) => search.collection))].join("', '")}'`;
}

function isMissing({ code, error = '' }: Result): boolean {
  return code === 404 && /^(collection\b.*)?not found\.?$/i.test(error);
}
