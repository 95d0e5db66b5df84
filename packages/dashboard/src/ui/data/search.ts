import { useEffect, useState } from 'preact/hooks';
import type { SearchAnswer, SearchRequest } from '../../api';
import { call, messageOf } from './client';

const DEBOUNCE = 80;

interface Outcome {
  /** With `error`, that of the last search that worked. */
  readonly answer?: SearchAnswer;
  readonly error?: string;
}

/** Searches whenever `request` is another object. Only the newest search can give its answer. */
export function useSearch(request: SearchRequest): Outcome & { readonly busy: boolean } {
  const [outcome, setOutcome] = useState<Outcome & { request?: SearchRequest }>({});
  useEffect(() => {
    const controller = new AbortController();
    const settle = (result: Outcome): void => {
      if (!controller.signal.aborted) setOutcome(({ answer }) => ({ answer, ...result, request }));
    };
    const timer = setTimeout(() => {
      call('POST api/search', request, controller.signal).then(
        (answer) => settle({ answer }),
        (error: unknown) => settle({ error: messageOf(error) }),
      );
    }, DEBOUNCE);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [request]);
  return { ...outcome, busy: outcome.request !== request };
}
