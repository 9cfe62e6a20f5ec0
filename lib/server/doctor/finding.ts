export interface Finding {
  /** A `fault` stops something from working. With a `warning` it works, but is unwise for a public site. */
  level: "ok" | "warning" | "fault";
  text: string;
  /** What to do about it. */
  remedy?: string;
}

export function ok(text: string): Finding {
  return { level: "ok", text };
}

export function warning(text: string, remedy: string): Finding {
  return { level: "warning", text, remedy };
}

export function fault(text: string, remedy?: string): Finding {
  return { level: "fault", text, ...(remedy ? { remedy } : {}) };
}

/** Node gives a refused connection to a name with several addresses a code, and no message. */
export function reasonOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return message || code || String(error);
}
