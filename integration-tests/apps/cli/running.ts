import path from 'node:path';
import { makeFolder, removeFolder } from '../../support/servers/process';
import { node20 } from '../packaging/application';
import { Application } from './application';
import { createCompiledProject } from './compiled';
import { builtPackage, createProject } from './project';

type Kind = Parameters<Application['start']>[0];

/** Starts a project of each kind for the tests of a file or block. That on MikroORM 6 runs on Node 20. */
export function runningApplications<Started extends Kind>(
  kinds: Started[],
  variables = (kind: Kind): Record<string, string> => (kind === 'compiled' ? { TENANT: 'acme' } : {}),
): Record<Started, Application> {
  const apps = {} as Record<Kind, Application>;
  let root: string;

  async function start(kind: Kind) {
    const folder = path.join(root, `orm-${kind}`);
    const node = kind === 6 ? await node20(root) : process.execPath;
    if (kind === 'compiled') createCompiledProject(folder);
    else createProject(folder, builtPackage(), kind);
    apps[kind] = await new Application(folder, node, variables(kind)).start(kind);
  }

  beforeAll(async () => {
    root = makeFolder('cli');
    await Promise.all(kinds.map(start));
  }, 300_000);

  afterAll(async () => {
    await Promise.all(Object.values(apps).map((app) => app.stop()));
    removeFolder(root);
  });
  return apps;
}
