import config from './mysql.config.mjs';
import { main } from './main.mjs';

void main(config);
