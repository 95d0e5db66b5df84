import type { Command } from '../command';
import { createIndex } from './create-index';
import { dashboard } from './dashboard';
import { deleteAllIndexes, deleteIndex } from './delete-index';
import { doctor } from './doctor';
import { failed } from './failed';
import { flush } from './flush';
import { importRows } from './import';
import { migrate } from './migrate';
import { preview } from './preview';
import { rebuild, rollback } from './rebuild';
import { search } from './search';
import { status } from './status';
import { triggers } from './triggers';
import { verify } from './verify';
import { work } from './work';

/** In the order of `--help`. */
export const commands: readonly Command[] = [
  importRows,
  flush,
  createIndex,
  deleteIndex,
  deleteAllIndexes,
  search,
  preview,
  migrate,
  rebuild,
  rollback,
  verify,
  status,
  doctor,
  dashboard,
  work,
  failed,
  triggers,
];
