import config from './postgresql.config.mjs';
import { main } from './main.mjs';

void main(config);
