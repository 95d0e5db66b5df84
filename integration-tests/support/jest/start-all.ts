import { startServers } from '../servers/run';

export default () => startServers(['typesense', 'postgresql', 'mariadb', 'mysql', 'redis']);
