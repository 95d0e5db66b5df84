import type { ComponentChildren, VNode } from 'preact';
import type { IndexState, Reading } from '../../api';
import { href } from '../data/route';
import { clock, count, known, seconds, UNKNOWN } from '../model/format';
import type { TrackedOverview } from '../model/sync';
import { Counted, difference, documentsOf, IndexStatus, progressOf } from '../parts/index-table';
import { Picker, Section } from '../parts/layout';
import { NoIndexes, Notice } from '../parts/messages';
import { Drift, Fields } from '../parts/schema';

function Fact({ title, note, children }: { title: string; note?: string; children: ComponentChildren }): VNode {
  return (
    <div>
      <dt>{title}</dt>
      <dd>{children}</dd>
      {note && <dd class="note">{note}</dd>}
    </div>
  );
}

function Rebuild({ rebuild }: { rebuild: NonNullable<IndexState['rebuild']> }): VNode {
  const { collection, done, total, running } = rebuild;
  return (
    <Section title="Rebuild" note={running ? 'Searches use the old collection until it ends' : undefined}>
      {!running && (
        <Notice level="amber">
          It was interrupted. Run <code>scout:rebuild --resume</code> to go on with it.
        </Notice>
      )}
      <div class="card padded">
        <p class="caption">
          <strong>{progressOf(rebuild)}%</strong>
          <span class="note">
            {count(done)} of {count(total)} rows, into <code>{collection}</code>
          </span>
        </p>
        <progress max={100} value={progressOf(rebuild)} aria-label="Rebuild" />
      </div>
    </Section>
  );
}

interface Props {
  overview: TrackedOverview;
  offline: boolean;
  name?: string;
}

export function IndexesView({ overview: { indexes, at }, offline, name: wanted }: Props): VNode {
  const index = indexes.find(({ name }) => name === wanted) ?? indexes[0];
  if (!index) return <NoIndexes />;
  const { rows, state, queue, comparable } = index;
  const countedAt = ({ age }: Reading<unknown>): string | undefined =>
    age === undefined ? undefined : `Counted at ${clock(at - age)}`;
  const choices = indexes.map(({ name }) => ({ name, href: href('indexes', name), current: name === index.name }));
  return (
    <>
      <Picker label="Indexes" choices={choices} />
      <Section
        title={index.name}
        note={<IndexStatus {...{ index, offline }} />}
        actions={<a href={href('playground', index.name)}>Search it</a>}
      >
        {state.error && <Notice level="red">The index cannot be read: {state.error}</Notice>}
        {rows.error && <Notice level="amber">The rows cannot be counted: {rows.error}</Notice>}
        <div class="card">
          <dl class="facts figures">
            <Fact title="Rows" note={countedAt(rows)}>
              <Counted reading={rows} offline={offline} />
            </Fact>
            <Fact title="Documents" note={countedAt(state)}>
              <Counted reading={documentsOf(index)} offline={offline} />
            </Fact>
            <Fact
              title="Difference"
              note={comparable ? 'Documents less rows' : 'Its rows and documents are not one to one'}
            >
              {difference(index)}
            </Fact>
            <Fact
              title="Queued"
              note={queue && `Lag ${seconds(queue.oldestAge / 1000)}, ${count(queue.failures)} failed`}
            >
              {known(queue?.depth, count)}
            </Fact>
          </dl>
          <dl class="facts">
            <Fact title="Entity">{index.entity}</Fact>
            <Fact title="Name in the engine">
              <code>{index.index}</code>
            </Fact>
            <Fact title="Collection">{state.value?.collection ? <code>{state.value.collection}</code> : UNKNOWN}</Fact>
            <Fact title="Other collections">
              {state.value?.kept.length ? <code>{state.value.kept.join(', ')}</code> : UNKNOWN}
            </Fact>
          </dl>
        </div>
      </Section>
      {state.value?.rebuild && <Rebuild rebuild={state.value.rebuild} />}
      {state.value && <Drift state={state.value} />}
      <Fields fields={index.fields} />
    </>
  );
}
