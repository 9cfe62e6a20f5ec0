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
];

const config: Config = {
  theme: {
    extend: {
      colors: Object.fromEntries(colors.map((name) => [name, `var(--${name})`])),
      fontFamily: {
        sans: ["Inter Variable", "system-ui", "sans-serif"],
        serif: ["Newsreader Variable", "Georgia", "serif"],
        mono: ["JetBrains Mono Variable", "ui-monospace", "monospace"],
      },
    },
  },
  plugins: [typography],
};

export default config;
