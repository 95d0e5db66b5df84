import type { VNode } from 'preact';
import { Section } from './layout';

export function SentRequest({ request, curl }: { request: unknown; curl?: string }): VNode {
  return (
    <Section title="Request" note="As the engine got it">
      <div class="card sent">
        <pre class="request" tabIndex={0} role="group" aria-label="The request as JSON">
          {JSON.stringify(request, null, 2)}
        </pre>
        {curl && (
          <details>
            <summary>As a shell command</summary>
            <pre class="command">{curl}</pre>
          </details>
        )}
      </div>
    </Section>
  );
}
