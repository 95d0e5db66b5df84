import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** A build plugin that writes the licence of every bundled library to `fileName`. */
export function licenceNotices(fileName) {
  const folders = new Set();
  return {
    name: 'licence-notices',
    generateBundle(_options, bundle) {
      const modules = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
      // A module that is a bundle itself lists what went into it.
      for (const id of modules.flatMap((id) => this.getModuleInfo(id)?.meta.bundles ?? id)) {
        const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[0];
        if (folder) folders.add(folder);
      }
      const notices = [...folders].map(notice).sort();
      this.emitFile({
        type: 'asset',
        fileName,
        source: ['This package bundles these libraries.\n', ...notices].join('\n'),
      });
    },
  };
}

function notice(folder) {
  const read = (file) => readFileSync(path.join(folder, file), 'utf8');
  const { name, version } = JSON.parse(read('package.json'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled but has no licence file to ship with it.`);
  return `----- ${name} ${version} -----\n\n${read(licence).trim()}\n`;
}
