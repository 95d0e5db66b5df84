import { makeFolder, removeFolder } from '../servers/process';
import { startServers } from '../servers/run';
import { buildPackage } from '../../apps/cli/project';

/** The global set-up of the `apps` project: its servers, and one build for all of its files. */
export default async function setUp(): Promise<void> {
  const folder = makeFolder('build');
  process.once('exit', () => removeFolder(folder));
  await buildPackage(folder);
  await startServers(['typesense', 'postgresql', 'mariadb', 'mysql', 'redis']);
}
