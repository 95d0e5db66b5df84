import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './status';

export function Empty({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <p class="empty">
      <strong>{title}</strong> <span>{children}</span>
    </p>
  );
}

export function Notice({ level, children }: { level: 'amber' | 'red'; children: ComponentChildren }): VNode {
  return (
    <p class={`notice ${level}`} role="alert">
      <Icon tone={level} />
      <span>{children}</span>
    </p>
  );
}

/** Sets what is between backticks as code. */
export function Prose({ text }: { text: string }): VNode {
  return <>{text.split(/`([^`]+)`/).map((part, position) => (position % 2 ? <code>{part}</code> : part))}</>;
}

export function NoIndexes(): VNode {
  return (
    <Empty title="No entity is searchable">
      Mark one with <code>@Searchable()</code> or <code>defineSearchIndex()</code>, and start the dashboard again.
    </Empty>
  );
}

export function NoNodes({ loading }: { loading: boolean }): VNode {
  if (loading) return <Empty title="Loading…">The page is asking the nodes.</Empty>;
  return <Empty title="No node is known">Check the engine's address. The page keeps trying.</Empty>;
}
