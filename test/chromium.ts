/** Finds and starts the browser for the suites that need one. */
import { existsSync } from 'node:fs';
import { chromium, type Browser } from 'playwright-core';
import { findProgram } from '../extension/build/find-program';

export function findChromium(): string | undefined {
  const setting = process.env.ROTOR_CHROMIUM;
  if (setting !== undefined) return existsSync(setting) ? setting : undefined;
  return findProgram('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome');
}

/** Skips a suite and says why. With ROTOR_NO_SKIP set, as in .ci/run, it fails instead. */
export function skipSuite(context: Mocha.Context, reason: string): never {
  const message = `Skipped "${context.test?.parent?.fullTitle()}": ${reason}`;
  if (process.env.ROTOR_NO_SKIP) throw new Error(`${message} ROTOR_NO_SKIP is set, so this is a failure.`);
  console.log(`\n  ${message}`);
  context.skip();
}

export const NO_CHROMIUM = "Chromium was not found. To enable it, put chromium on the PATH, or set ROTOR_CHROMIUM to the browser's path.";

/** A headless browser with WebGL that can reach 127.0.0.1 and nothing else. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(NO_CHROMIUM);
  return chromium.launch({
    executablePath,
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-quic', '--enable-unsafe-swiftshader'],
  });
}

/** For a `before(async function () { ... })` hook: pass it `this`. */
export function chromiumOrSkip(context: Mocha.Context): Promise<Browser> {
  if (!findChromium()) skipSuite(context, NO_CHROMIUM);
  return launchChromium();
}
