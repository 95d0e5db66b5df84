import type { Command } from '../command';
import { createIndex } from './create-index';
import { deleteIndex } from './delete-index';
import { failed } from './failed';
import { flush } from './flush';
import { importRows } from './import';
import { search } from './search';
import { work } from './work';

/** In the order of `--help`. */
export const commands: readonly Command[] = [importRows, flush, createIndex, deleteIndex, search, work, failed];
