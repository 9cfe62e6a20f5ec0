import type { CSSProperties } from "react";

type Rgb = readonly number[];

// Of each theme in app/globals.css: its page, the background that is hardest to read on, and the way to more contrast.
const THEMES = {
  light: { canvas: "#fbfaf7", sunken: "#f3f1ec", away: "#000000" },
  dark: { canvas: "#131314", sunken: "#232326", away: "#ffffff" },
};

// WCAG asks for 4.5; the rest covers rounding.
const READABLE = 4.6;

function rgbOf(hex: string): Rgb {
  return [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));
}

function mix(from: string, to: string, share: number): string {
  const target = rgbOf(to);
  const channels = rgbOf(from).map((value, index) =>
    Math.round(value + ((target[index] ?? 0) - value) * share),
  );
  return `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

function luminance(hex: string): number {
  const [red = 0, green = 0, blue = 0] = rgbOf(hex)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(a: string, b: string): number {
  const levels = [a, b].map((color) => luminance(color) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}

export function isColor(text: string | null): text is string {
  return /^#[0-9a-f]{6}$/i.test(text ?? "");
}

/** The colour itself if it can be read in this theme, and otherwise the nearest shade or tint of it that can. */
export function accentIn(theme: keyof typeof THEMES, color: string): { accent: string; soft: string } {
  const { canvas, sunken, away } = THEMES[theme];
  const soft = mix(canvas, color, 0.1);
  const candidates = Array.from({ length: 100 }, (_, step) => mix(color, away, step / 100));
  const isReadable = (accent: string) =>
    [sunken, soft].every((ground) => contrast(accent, ground) >= READABLE);
  return { accent: candidates.find(isReadable) ?? away, soft };
}

/** The style that gives everything inside an element the site's colour. */
export function brandColors(color: string | null): CSSProperties | undefined {
  if (!isColor(color)) return undefined;
  const [light, dark] = [accentIn("light", color), accentIn("dark", color)];
  return {
    "--accent": `light-dark(${light.accent}, ${dark.accent})`,
    "--accent-soft": `light-dark(${light.soft}, ${dark.soft})`,
  } as CSSProperties;
}
