import { embedded } from 'mikro-orm-scout/embedded';
import { engineConformance } from 'mikro-orm-scout/testing';
import { describeDrivers, useFolder } from '../../packages/embedded/test/support';

describeDrivers(() => {
  const { open } = useFolder();
  engineConformance({ name: 'embedded in a file', engine: open });
  engineConformance({ name: 'embedded in memory', engine: () => embedded({ path: ':memory:' }) });
});
