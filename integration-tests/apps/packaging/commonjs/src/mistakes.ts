// Never run. These lines would compile if the types of an entry point were missing or `any`.
import type { EntityManager } from '@mikro-orm/core';
import { Scout, SearchField } from 'mikro-orm-scout';
import { embedded } from 'mikro-orm-scout/embedded';
import { typesense } from 'mikro-orm-scout/typesense';
import { Book } from './book';

// @ts-expect-error a path is a string
embedded({ path: 1 });
// @ts-expect-error a URL is a string
typesense({ url: 1 });
// @ts-expect-error there is no such option
SearchField({ fcaet: true });
// @ts-expect-error a search gives books
export const titles = (em: EntityManager): Promise<string[]> => Scout.of(em).search(Book).get();
