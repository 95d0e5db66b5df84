import { engineConformance } from 'mikro-orm-scout/testing';
import { typesense } from 'mikro-orm-scout/typesense';
import { describeTypesense, typesenseServer } from '../support/typesense';

describeTypesense('typesense()', () => {
  const { url, apiKey } = typesenseServer();
  engineConformance({ name: 'Typesense', engine: () => typesense({ url, apiKey }) });
});
