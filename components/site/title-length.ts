/** A title that would fill the screen at its usual size. */
export function isLongTitle(title: string | null): boolean {
  return (title ?? "").length > 70;
}
