/** The timestamp that `SOURCE_DATE_EPOCH` fixes for reproducible outputs, if it is set. */
export function sourceDate(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH ?? '';
  return /^\d{1,10}$/.test(seconds) ? new Date(Number(seconds) * 1000) : undefined;
}
