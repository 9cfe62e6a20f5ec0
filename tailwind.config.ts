import typography from "@tailwindcss/typography";
import type { Config } from "tailwindcss";

// Each colour is a variable of app/globals.css, so no component needs a rule for the dark theme.
const colors = [
  "canvas",
  "surface",
  "sunken",
  "line",
  "line-strong",
  "ink",
  "muted",
  "accent",
  "accent-soft",
  "on-accent",
  "danger",
  "danger-soft",
  "success",
  "success-soft",
  "warning",
  "warning-soft",
  "highlight",
];

const fontFamily = {
  sans: "var(--sans, 'Inter Variable', system-ui, sans-serif)",
  serif: "'Newsreader Variable', Georgia, serif",
  mono: "'JetBrains Mono Variable', ui-monospace, monospace",
};

/** About 65 characters of body text. `65ch` would hold far more, since a zero is wider than most letters. */
const MEASURE = "38rem";

const proseColors = {
  ink: [
    "body",
    "headings",
    "links",
    "bold",
    "quotes",
    "code",
    "pre-code",
    "kbd",
    "quote-borders",
    "th-borders",
  ],
  muted: ["counters", "bullets", "captions"],
  line: ["hr", "td-borders"],
  sunken: ["pre-bg"],
};

const prose = {
  ...Object.fromEntries(
    Object.entries(proseColors).flatMap(([color, parts]) =>
      parts.map((part) => [`--tw-prose-${part}`, `var(--${color})`]),
    ),
  ),
  maxWidth: MEASURE,
  fontFamily: fontFamily.serif,
  fontSize: "clamp(1.1875rem, 1.1rem + 0.4vw, 1.3125rem)",
  lineHeight: "1.58",
  "h2, h3, h4, h5, h6": { fontWeight: "600", lineHeight: "1.2", letterSpacing: "-0.01em" },
  h2: { fontSize: "1.45em", marginTop: "1.7em", marginBottom: "0.55em", fontWeight: "600" },
  "h5, h6": { fontSize: "0.9em", marginTop: "1.5em", marginBottom: "0.5em" },
  a: {
    fontWeight: "inherit",
    textDecorationColor: "var(--accent)",
    textDecorationThickness: "1px",
    textUnderlineOffset: "0.18em",
  },
  "a:hover": { color: "var(--accent)" },
  blockquote: { fontWeight: "400", borderInlineStartWidth: "2px" },
  "blockquote p:first-of-type::before": { content: "none" },
  "blockquote p:last-of-type::after": { content: "none" },
  li: { marginTop: "0.3em", marginBottom: "0.3em" },
  "p, li": { textWrap: "pretty" },
  code: { fontVariantLigatures: "none", fontSize: "0.76em", fontWeight: "450" },
  "code::before": { content: "none" },
  "code::after": { content: "none" },
  pre: { fontSize: "0.68em", lineHeight: "1.65", padding: "1.2em 1.4em" },
  table: { margin: "0", fontFamily: fontFamily.sans, fontSize: "0.72em", fontVariantNumeric: "tabular-nums" },
  figcaption: { fontFamily: fontFamily.sans, fontSize: "0.68em" },
};

const config: Config = {
  theme: {
    extend: {
      colors: Object.fromEntries(colors.map((name) => [name, `var(--${name})`])),
      fontFamily,
      // The website's type scale. Each step grows with the window, between a phone's size and a desk's.
      fontSize: {
        display: ["clamp(2.375rem, 1.6rem + 3.4vw, 4.25rem)", "1.04"],
        title: ["clamp(2rem, 1.65rem + 1.6vw, 3rem)", "1.06"],
        heading: ["clamp(1.625rem, 1.5rem + 0.6vw, 2rem)", "1.12"],
        subheading: ["1.625rem", "1.15"],
        standfirst: ["clamp(1.25rem, 1.15rem + 0.45vw, 1.5rem)", "1.35"],
      },
      maxWidth: { measure: MEASURE },
      typography: { DEFAULT: { css: prose } },
    },
  },
  plugins: [typography],
};

export default config;
