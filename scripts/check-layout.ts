import path from 'node:path';
import { layoutFaults } from './layout';

const faults = layoutFaults(path.dirname(__dirname));
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
