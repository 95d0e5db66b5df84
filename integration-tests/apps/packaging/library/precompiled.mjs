import compiledFunctions from './compiled-functions.js';
import { main } from './main.mjs';
import config from './postgresql.config.mjs';

void main({ ...config, compiledFunctions });
