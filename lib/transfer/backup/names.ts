/** A time as part of a file's name. Such names sort by age. */
export function stampOf(time: Date): string {
  return time.toISOString().replaceAll(/[:.]/g, "-");
}

/** The name of a backup that the schedule made, or was making. */
export const SCHEDULED = /^scheduled-[\dT-]+Z\.tar\.gz(\.\w+\.partial)?$/;
