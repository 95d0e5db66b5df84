import { defineConfig } from '@mikro-orm/postgresql';
import { settings } from './settings.mjs';

export default defineConfig(settings);
