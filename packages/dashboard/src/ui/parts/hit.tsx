import type { Segment } from '@scout/core';
import type { VNode } from 'preact';
import type { FieldView, HitView } from '../../api';

const MAX_LENGTH = 300;

const textOf = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
const joined = (segments: readonly Segment[]): string => segments.map(({ text }) => text).join('');
const shorten = (text: string): string => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text);

/** The values that matched come first, marked. */
function Value({ hit, field }: { hit: HitView; field: string }): VNode {
  const matched = Object.hasOwn(hit.highlights, field) ? hit.highlights[field]! : [];
  const shown = matched.map(joined);
  const others = [hit.document[field]]
    .flat()
    .map(textOf)
    .filter((text) => !shown.some((part) => text.includes(part)));
  const parts = [
    ...matched.map((segments) => segments.map(({ text, match }) => (match ? <mark>{text}</mark> : text))),
    ...(others.length > 0 ? [shorten(others.join(', '))] : []),
  ];
  return <bdi>{parts.map((part, position) => (position > 0 ? [', ', part] : part))}</bdi>;
}

export function Hit({ hit, fields }: { hit: HitView; fields: readonly FieldView[] }): VNode {
  const present = Object.keys(hit.document).filter((name) => name !== 'id' && hit.document[name] != null);
  const title = fields
    .filter(({ name, weight }) => weight > 0 && present.includes(name))
    .toSorted((a, b) => b.weight - a.weight)[0]?.name;
  return (
    <li>
      <div class="top">
        <h3>{title ? <Value hit={hit} field={title} /> : hit.id}</h3>
        <code class="note">id {hit.id}</code>
      </div>
      <dl>
        {present
          .filter((name) => name !== title)
          .map((name) => (
            <div key={name}>
              <dt>{name}</dt>{' '}
              <dd>
                <Value hit={hit} field={name} />
              </dd>
            </div>
          ))}
      </dl>
    </li>
  );
}
