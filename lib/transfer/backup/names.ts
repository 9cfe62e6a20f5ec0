/** A time as part of a file's name. Such names sort by age. */
export function stampOf(time: Date): string {
  return time.toISOString().replaceAll(/[:.]/g, "-");
}
