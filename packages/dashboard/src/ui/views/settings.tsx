import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { saveSettings, settings } from '../data/preferences';
import { DEFAULTS, faultsOf, MEASURE_NAMES, MEASURES, THEMES, type Settings, type Thresholds } from '../model/settings';
import { Section } from '../parts/layout';
import { Status } from '../parts/status';

const THEME_NAMES = { system: 'As the system', light: 'Light', dark: 'Dark' };

function read(form: HTMLFormElement): Settings {
  const field = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;
  const number = (name: string): number => field(name).valueAsNumber;
  const pairs = MEASURE_NAMES.map((name) => [name, { amber: number(`${name}.amber`), red: number(`${name}.red`) }]);
  const theme = field('theme').value as Settings['theme'];
  return { interval: number('interval'), theme, thresholds: Object.fromEntries(pairs) as Thresholds };
}

export function SettingsView(): VNode {
  // The fields hold the draft. A new `key` fills them anew.
  const [start, setStart] = useState({ key: 0, ...settings.value });
  const [faults, setFaults] = useState(new Map<string, string>());
  const [outcome, setOutcome] = useState<VNode | null>(null);

  function apply(next: Settings, form: HTMLFormElement, done: string): void {
    const found = faultsOf(next);
    const [first] = found.keys();
    setFaults(found);
    if (first) {
      (form.elements.namedItem(first) as HTMLElement).focus();
      setOutcome(<Status tone="red">Nothing was saved. Mend the marked fields.</Status>);
    } else if (saveSettings(next)) setOutcome(<Status tone="green">{done}</Status>);
    else setOutcome(<Status tone="amber">Applied until you reload: this browser lets the page store nothing.</Status>);
  }

  const input = (name: string, label: string, value: number, unit: string): VNode => (
    <div class="field">
      <input
        {...{ name, id: name }}
        type="number"
        step="any"
        defaultValue={String(value)}
        aria-label={unit ? `${label} (${unit})` : label}
        aria-invalid={faults.has(name)}
        aria-describedby={faults.has(name) ? `${name}.fault` : undefined}
      />
      <span class="note">{unit}</span>
      {faults.has(name) && (
        <span id={`${name}.fault`} class="fault">
          {faults.get(name)}
        </span>
      )}
    </div>
  );

  return (
    <form
      class="settings"
      noValidate
      onInput={() => setOutcome(null)}
      onSubmit={(event) => {
        event.preventDefault();
        apply(read(event.currentTarget), event.currentTarget, 'Saved in this browser.');
      }}
    >
      <Section title="Page">
        <div key={start.key} class="card padded rows">
          <label for="interval">Poll every</label>
          <div class="wide">{input('interval', 'Poll every', start.interval, 's')}</div>
          <label for="theme">Theme</label>
          <select id="theme" name="theme" class="wide">
            {THEMES.map((theme) => (
              <option value={theme} {...{ defaultSelected: theme === start.theme }}>
                {THEME_NAMES[theme]}
              </option>
            ))}
          </select>
        </div>
      </Section>
      <Section title="Thresholds" note="A value above one raises an alert">
        <div key={start.key} class="card padded rows">
          <span />
          <Status tone="amber">Warning</Status>
          <Status tone="red">Critical</Status>
          {MEASURE_NAMES.map((name) => {
            const { label, unit } = MEASURES[name];
            return (
              <>
                <label for={`${name}.amber`}>{label}</label>
                {input(`${name}.amber`, `${label}, warning`, start.thresholds[name].amber, unit)}
                {input(`${name}.red`, `${label}, critical`, start.thresholds[name].red, unit)}
              </>
            );
          })}
        </div>
      </Section>
      <div class="caption">
        <button class="primary">Save</button>
        <button
          type="button"
          onClick={({ currentTarget }) => {
            setStart({ key: start.key + 1, ...DEFAULTS });
            apply(DEFAULTS, currentTarget.form!, 'The defaults are back.');
          }}
        >
          Restore the defaults
        </button>
        <span role="status">{outcome}</span>
      </div>
    </form>
  );
}
