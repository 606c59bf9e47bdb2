import { executeServerCommand } from '@web/test-runner-commands';

export { emulateMedia, resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';

async function attempt(command: string, payload: object): Promise<boolean> {
  const reply = await executeServerCommand<{ supported: boolean }, object>(command, payload);
  return reply.supported;
}

/**
 * Puts the page in a time zone; with no argument, back in the machine's. The zone outlives the
 * test file, so restore it in `afterEach`. Resolves to false where the browser can't.
 *
 * @example
 * if (!(await emulateTimeZone('Asia/Tokyo'))) this.skip();
 */
export function emulateTimeZone(zone?: string): Promise<boolean> {
  return attempt('emulate-time-zone', { zone });
}

/**
 * Sets media features, such as `{ 'forced-colors': 'active' }`; with no argument, clears them.
 * Resolves to false where the browser can't.
 */
export function emulateMediaFeatures(features: Record<string, string> = {}): Promise<boolean> {
  return attempt('emulate-media-features', features);
}

/** Starts or updates an IME composition in the focused control. False where the browser can't. */
export function compose(text: string): Promise<boolean> {
  return attempt('compose', { text });
}

/** Confirms the composition as `text`. Resolves to false where the browser can't. */
export function commitComposition(text: string): Promise<boolean> {
  return attempt('commit-composition', { text });
}

/** Resizes the page. Resolves to false in WebKit, which can't. */
export function resize(width: number, height = 600): Promise<boolean> {
  return attempt('resize', { width, height });
}
