/**
 * Does the work for what is there, then looks again, until nothing has changed in between. Events come late, twice and
 * out of order, and workers overlap; but whoever writes last also looks last, so a stale write never stands.
 */
export async function untilSettled<Seen extends { state: string }>(
  look: () => Promise<Seen>,
  work: (seen: Seen) => Promise<void>,
): Promise<void> {
  let before: string | undefined;
  for (let seen = await look(); seen.state !== before; seen = await look()) {
    await work(seen);
    before = seen.state;
  }
}
