import { defineConfig } from '@mikro-orm/mysql';
import { settings } from './settings.mjs';

export default defineConfig(settings);
