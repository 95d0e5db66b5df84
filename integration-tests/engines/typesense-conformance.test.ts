import { engineConformance } from 'mikro-orm-scout/testing';
import { typesense } from 'mikro-orm-scout/typesense';
import { describeTypesense, typesenseServer } from '../support/typesense';

/** What 0.24.1, the unsupported server that CI has, cannot do: cases by the start of their names. */
const NEWER_CASES = [
  'a field that was kept',
  'facet values that differ only in case or punctuation',
  'ranges hold their start',
  'a curation with tags',
  'prefix lets the last word',
  'a prefix filter finds',
  'a list counts once',
  'a group has a typed value',
  'offset, limit and the total count groups',
  'the nearest vectors',
  'the neighbours of a document',
  'a reference joins',
];

describeTypesense('typesense()', () => {
  const { url, apiKey, version } = typesenseServer();
  engineConformance({
    name: 'Typesense',
    engine: () => typesense({ url, apiKey }),
    skip({ name }) {
      const isNewer = NEWER_CASES.some((start) => name.startsWith(start));
      return isNewer && version.startsWith('0.') ? `Typesense 29 or later, and this is ${version}` : undefined;
    },
  });
});
