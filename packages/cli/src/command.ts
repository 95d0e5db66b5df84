import type { InferredOptionTypes, Options } from 'yargs';
import type { Session } from './session';

export type OptionTable = Record<string, Options>;

/** One `scout:*` command. It fails by throwing: the message is printed, and the exit code is 1. */
export interface Command<Own extends OptionTable = OptionTable> {
  /** In the syntax of yargs. `[entities..]` or `<entities..>` fills the session's `indexes`; any others, `words`. */
  readonly usage: string;
  readonly description: string;
  readonly options?: Own;
  run(session: Session, args: InferredOptionTypes<Own>, words: readonly string[]): Promise<void>;
}

/** Infers the types of a command's arguments from its options. */
export function defineCommand<const Own extends OptionTable>(command: Command<Own>): Command {
  return command;
}
