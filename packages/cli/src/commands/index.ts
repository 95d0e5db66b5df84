import type { Command } from '../command';
import { createIndex } from './create-index';
import { deleteIndex } from './delete-index';
import { flush } from './flush';
import { importRows } from './import';

/** In the order of `--help`. */
export const commands: readonly Command[] = [importRows, flush, createIndex, deleteIndex];
