import { setTimeout as sleep } from 'node:timers/promises';

/** How many milliseconds a condition may take to come true, on a slow and loaded machine. ROTOR_PATIENCE sets it in seconds. */
export const PATIENCE = Number(process.env.ROTOR_PATIENCE ?? 90) * 1000;

/** Polls until the probe gives a truthy value without throwing, and returns that value. */
export async function until<T>(probe: () => T | Promise<T>, interval = 25): Promise<NonNullable<T>> {
  const gaveUp = new Error(`Gave up waiting for: ${probe}`);
  const deadline = Date.now() + PATIENCE;
  do {
    try {
      const value = await probe();
      if (value) return value;
    } catch (error) {
      gaveUp.cause = error;
    }
    await sleep(interval);
  } while (Date.now() < deadline);
  throw gaveUp;
}
