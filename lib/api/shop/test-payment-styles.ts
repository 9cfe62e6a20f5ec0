/** The page stands for another company's site, so it shares nothing with ours. */
export const styles = `
:root { color-scheme: light dark; --page: #fff; --side: #f5f6f8; --ink: #16181d; --muted: #5b6170; --line: #d9dce3;
  --edge: #8a90a0; --accent: #3b3fd0; --on-accent: #fff; --fault: #a8221b; --fault-ground: #fdeeed; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14161a; --side: #1b1e24; --ink: #eceef2; --muted: #a3a9b8; --line: #30343e;
    --edge: #666d7e; --accent: #a5a8ff; --on-accent: #14161a; --fault: #ffaaa3; --fault-ground: #38191a; }
}
* { box-sizing: border-box; margin: 0; }
body { display: flex; flex-direction: column; min-height: 100dvh; background: var(--page); color: var(--ink);
  font: 0.9375rem/1.5 system-ui, sans-serif; font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
header { padding: 0.625rem 1.25rem; background: #ffd45e; color: #2b2100; text-align: center; }
main { display: grid; flex: 1; grid-template-rows: auto 1fr; }
section { padding: 1.5rem 1.25rem 2rem; }
section > * { max-width: 26rem; margin-inline: auto; }
.summary { background: var(--side); }
@media (min-width: 52rem) {
  main { grid-template: 1fr / 1fr 1fr; }
  section { padding: 2.5rem 3.5rem; }
  .summary > * { margin-right: 0; }
  .pay > * { margin-left: 0; }
}
h1 { margin-bottom: 1.25rem; font-size: 1.25rem; letter-spacing: -0.01em; }
h2 { margin-top: 2rem; font-size: 0.875rem; }
.back { display: block; margin-bottom: 1.5rem; color: var(--muted); text-decoration: none; }
.back:hover { color: var(--ink); }
.muted { color: var(--muted); }
.total { margin-bottom: 1rem; font-size: 2.25rem; font-weight: 650; letter-spacing: -0.02em; }
.rows { padding: 0; list-style: none; }
.rows li { display: flex; justify-content: space-between; gap: 0 1.5rem; padding: 0.75rem 0;
  border-top: 1px solid var(--line); white-space: nowrap; }
.rows li > span { white-space: normal; }
.cards li { flex-wrap: wrap; padding: 0.25rem 0; border: 0; font-size: 0.8125rem; }
code { font-family: ui-monospace, monospace; user-select: all; }
form { display: grid; gap: 0.875rem; }
p + form { margin-top: 1.25rem; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0.875rem; }
.field label, legend { display: block; margin-bottom: 0.25rem; padding: 0; font-size: 0.8125rem; font-weight: 550; }
.field input, select, button, .rate { width: 100%; min-height: 2.625rem; padding: 0 0.75rem;
  border: 1px solid var(--edge); border-radius: 0.5rem; background: var(--page); color: inherit; font: inherit; font-size: 1rem; }
fieldset { display: grid; gap: 0.5rem; padding: 0; border: 0; }
.rate { display: flex; align-items: center; gap: 0.625rem; accent-color: var(--accent); }
.rate span { flex: 1; }
button { border-color: var(--accent); background: var(--accent); color: var(--on-accent); font-weight: 600; cursor: pointer; }
button.quiet { border-color: var(--line); background: none; color: inherit; font-weight: 500; }
button:hover { opacity: 0.9; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.fault { padding: 0.625rem 0.75rem; border-radius: 0.5rem; outline: 0; background: var(--fault-ground); color: var(--fault); }
`;
