import { chromium, type Browser } from 'playwright-core';
import { findProgram } from '../../support/servers/process';
import { withoutServer } from '../../support/skip';

const executablePath = process.env.CHROMIUM_BIN || findProgram('chromium') || findProgram('chromium-browser');

/** A `describe` that is skipped, loudly, when there is no Chromium. */
export function describeChromium(name: string, body: () => void): void {
  if (executablePath) describe(name, body);
  else describe.skip(withoutServer(name, 'chromium (not on the PATH, and CHROMIUM_BIN is not set)'), body);
}

/** Playwright's own flags already turn off background networking, updates and sync. */
export const launchChromium = (): Promise<Browser> =>
  chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
