import type { VNode } from 'preact';
import { alerts, cluster, overview, underWay } from '../data/monitor';
import { href, VIEWS } from '../data/route';
import { useStore } from '../data/store';
import { worst } from '../model/alerts';
import { plural } from '../model/format';
import { Prose } from './messages';
import { Icon, LEVEL_NAMES, Status, type Tone } from './status';

/** It is not green before all has been read once. */
export function useVerdict(): { tone: Tone; summary: string } {
  const all = useStore(alerts);
  const { value } = useStore(overview);
  const nodes = useStore(cluster);
  if (all.length > 0) {
    const red = all.filter(({ level }) => level === 'red').length;
    const parts = [red > 0 && `${red} critical`, all.length > red && plural(all.length - red, 'warning')];
    return { tone: worst(all), summary: parts.filter(Boolean).join(', ') };
  }
  const readings = value && [
    value.queue,
    ...value.indexes.map(({ state }) => state),
    ...(value.cluster ? [nodes] : []),
  ];
  if (!readings || readings.some(underWay)) return { tone: 'neutral', summary: 'Checking…' };
  return { tone: 'green', summary: 'All is well' };
}

/** Whether anything is wrong, and what to do about it. */
export function Verdict({ scope }: { scope: string }): VNode {
  const all = useStore(alerts);
  const { tone, summary } = useVerdict();
  return (
    <section class={`card verdict ${tone}`} aria-label="Alerts">
      <div class="headline">
        <Icon tone={tone} />
        <h2>{summary}</h2>
        <span class="note">{scope}</span>
      </div>
      {all.length > 0 && (
        <ul>
          {all.map(({ key, level, title, detail, place }) => (
            <li key={key}>
              <Status tone={level}>{LEVEL_NAMES[level]}</Status>
              <p>
                <strong>{title}.</strong>{' '}
                <span class="note">
                  <Prose text={detail} />
                </span>
              </p>
              {place && (
                <a href={href(...place)} aria-label={`${VIEWS[place[0]]}: ${title}`}>
                  {VIEWS[place[0]]}
                </a>
              )}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
