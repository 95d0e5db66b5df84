import { ScoutError } from '@scout/core';
import { defineCommand } from '../command';
import { JSON_OPTION } from '../options';
import { print, printJson } from '../terminal/output';

export const doctor = defineCommand({
  usage: 'scout:doctor',
  description: 'Check the config, the connections, the key, the indexes and the queue',
  options: { json: JSON_OPTION },

  async run({ scout }, { json }) {
    const diagnosis = await scout.doctor();
    if (json) printJson(diagnosis);
    for (const { level, check, message, fix } of json ? [] : diagnosis.findings) {
      print(`${level.padEnd(8)}${check.padEnd(12)}${message}`);
      if (fix) print(`${''.padEnd(20)}Fix: ${fix}`);
    }
    if (!diagnosis.ok) throw new ScoutError('Search cannot work like this. Each error above has its fix.');
  },
});
