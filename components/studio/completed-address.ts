/** Completes `example.com` and `me@example.com`, which would otherwise be paths on this site. */
export function completedAddress(address: string): string {
  if (/^[^\s/:@]+@[^\s/:@]+$/.test(address)) return `mailto:${address}`;
  return /^[\w-]+(\.[\w-]+)+(:\d+)?([/?#]|$)/.test(address) ? `https://${address}` : address;
}
