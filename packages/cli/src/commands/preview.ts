import { defineCommand } from '../command';
import { JSON_OPTION } from '../options';
import { label, print, printJson, toJson } from '../terminal/output';

export const preview = defineCommand({
  usage: 'scout:preview <entity> <key..>',
  description: "Show the documents that a row's sync would write, and write nothing",
  options: { json: JSON_OPTION },

  async run({ scout }, { json }, [name = '', ...parts]) {
    const indexes = await scout.preview(name, parts.length === 1 ? parts[0] : parts);
    if (json) return printJson({ indexes });
    for (const { documents, ...index } of indexes) {
      print(
        documents.length > 0
          ? `${label(index)}:`
          : `${label(index)}: no document. The row is missing, or is not to be indexed.`,
      );
      for (const document of documents) toJson(document, 2).split('\n').forEach(print);
    }
  },
});
