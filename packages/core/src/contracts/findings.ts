/** One result of `scout:doctor`. */
export interface Finding {
  readonly level: 'ok' | 'warning' | 'error';
  /** What was looked at, such as `connection`. */
  readonly check: string;
  readonly message: string;
  /** Present unless the level is `ok`. */
  readonly fix?: string;
}

const problem =
  (level: Finding['level']) =>
  (check: string, message: string, fix: string): Finding => ({ level, check, message, fix });

export const fine = (check: string, message: string): Finding => ({ level: 'ok', check, message });
export const warning = problem('warning');
export const error = problem('error');
