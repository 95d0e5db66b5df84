import type { SchemaChange } from '@scout/core';
import type { VNode } from 'preact';
import type { FieldView, IndexState } from '../../api';
import { plural } from '../model/format';
import { Section, Table, type Column } from './layout';
import { Notice } from './messages';
import { Status } from './status';

const KINDS = { add: 'Add', remove: 'Remove', change: 'Change' };
const NEEDS = { alter: 'A change in place', backfill: 'A change in place, and an import', rebuild: 'A rebuild' };

const CHANGES: Column<SchemaChange>[] = [
  { title: 'Subject', cell: ({ subject }) => <code>{subject}</code> },
  { title: 'Change', cell: ({ kind }) => KINDS[kind] },
  { title: 'Detail', kind: 'text', cell: ({ detail }) => detail },
  { title: 'Needs', cell: ({ needs }) => NEEDS[needs] },
];

const flag = (title: string, name: 'filter' | 'facet' | 'sort' | 'optional'): Column<FieldView> => ({
  title,
  cell: (field) => (field[name] ? 'Yes' : <span class="note">No</span>),
});

const FIELDS: Column<FieldView>[] = [
  {
    title: 'Field',
    cell: ({ name, hidden }) => (
      <>
        <code>{name}</code> {hidden && <span class="tag">Hidden</span>}
      </>
    ),
  },
  { title: 'Type', cell: ({ type }) => type },
  { title: 'Text search', cell: ({ weight }) => (weight > 0 ? `Weight ${weight}` : <span class="note">No</span>) },
  flag('Filter', 'filter'),
  flag('Facet', 'facet'),
  flag('Sort', 'sort'),
  flag('Optional', 'optional'),
];

export function Drift({ state: { schemaState, changes } }: { state: IndexState }): VNode {
  return (
    <Section title="Schema">
      {schemaState === 'current' && (
        <p class="card padded">
          <Status tone="green">No drift: the engine has what the mapping asks for.</Status>
        </p>
      )}
      {schemaState === 'missing' && (
        <Notice level="red">
          The index does not exist. Run <code>scout:import</code> to create and fill it.
        </Notice>
      )}
      {schemaState === 'incomplete' && (
        <Notice level="red">
          The index has not been filled since it was created. Run <code>scout:migrate</code>.
        </Notice>
      )}
      {schemaState === 'outdated' && (
        <>
          <Notice level="amber">
            The schema has {plural(changes.length, 'difference')} from the mapping. Run <code>scout:migrate</code>.
          </Notice>
          <Table label="Changes" columns={CHANGES} rows={changes} keyOf={({ subject, detail }) => subject + detail} />
        </>
      )}
    </Section>
  );
}

export function Fields({ fields }: { fields: readonly FieldView[] }): VNode {
  return (
    <Section title="Fields" note="As the mapping has them">
      <Table label="Fields" columns={FIELDS} rows={fields} keyOf={({ name }) => name} />
    </Section>
  );
}
