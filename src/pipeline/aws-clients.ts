/** In milliseconds. S3 answers within a second, so a socket that has been silent for this long is dead. */
const SILENCE = 10_000;
const CONNECTING = 5000;
/** One more than the SDK's default, since a job that fails waits far longer for its next try. */
const ATTEMPTS = 4;

/**
 * For every client of the SDK, which by itself waits for ever. `socketTimeout` counts silence, so a large transfer may
 * take its time. `requestTimeout` would count the whole request, and only log a warning.
 */
export const clientSettings = (silence = SILENCE) => ({
  maxAttempts: ATTEMPTS,
  requestHandler: { connectionTimeout: CONNECTING, socketTimeout: silence },
});
