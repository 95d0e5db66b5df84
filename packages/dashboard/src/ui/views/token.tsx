import type { VNode } from 'preact';
import { offerToken } from '../data/client';
import { Notice } from '../parts/messages';

export function TokenView({ refused }: { refused: boolean }): VNode {
  return (
    <main>
      <form
        class="card padded token"
        onSubmit={(event) => {
          event.preventDefault();
          offerToken(event.currentTarget.querySelector('input')!.value.trim());
        }}
      >
        <h1>This dashboard needs its token</h1>
        <p class="note">
          Enter the one that <code>scout:dashboard</code> was started with. It is kept until you close this tab.
        </p>
        {refused && <Notice level="red">The server refused that token. Check it, and try again.</Notice>}
        <label for="token">Token</label>
        <input
          id="token"
          type="password"
          required
          autofocus
          pattern="[ -~]+"
          title="A token has only ASCII characters."
        />
        <button class="primary">Open the dashboard</button>
      </form>
    </main>
  );
}
