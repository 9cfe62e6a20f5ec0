import { backdrop, disc, line, repeat, scatter, stars, WIDTH, type Illustration } from "./drawing";

const HORIZON = 720;

const GRADIENTS = `<defs>
  <linearGradient id="sky" x2="0" y2="0.72">
    <stop stop-color="#101f42"/><stop offset="0.5" stop-color="#35467a"/>
    <stop offset="0.82" stop-color="#c8767a"/><stop offset="1" stop-color="#f8b47e"/>
  </linearGradient>
  <linearGradient id="beam" gradientUnits="userSpaceOnUse" x1="-150" x2="2390">
    <stop stop-color="#ffe9ae" stop-opacity="0"/><stop offset="0.5" stop-color="#ffe9ae" stop-opacity="0.9"/>
    <stop offset="0.75" stop-color="#ffe9ae" stop-opacity="0"/>
  </linearGradient>
</defs>`;

const TOWER = `
  <path d="M1078 340h84l30 370h-144z" fill="#f7ecd9"/>
  <path d="M1072.3 410h95.4l5.7 70h-106.8zM1061 550h118l5.7 70h-129.4z" fill="#d6452f"/>
  <path d="M1134 340h28l30 370h-48z" fill="#101f42" fill-opacity="0.25"/>
  <path d="M1090 266h60v60h-60z" fill="#fff6cf"/>
  <path d="M1062 324h116v10l-14 14h-88l-14-14zM1078 268l42-42 42 42zM1110 506h14v24h-14zM1110 368h14v24h-14z" fill="#0c1730"/>
  ${line("M1090 268v58M1150 268v58M1120 228v-22M1066 324v-22h108v22", "#0c1730", 4)}
  <path d="M1186 654h110v56h-110z" fill="#d9ccbc"/>
  <path d="M1178 656l22-34h82l22 34z" fill="#0c1730"/>
  <path d="M1216 670h14v18h-14zM1256 670h14v18h-14z" fill="#f5a83c"/>`;

const ROCKS = `
  <path d="M760 1000l70-120 64-22 42-88 58-22 30-48h330l60 34 96 10 90 46v210z" fill="#0c1730"/>
  <path d="M830 880l64-22 42-88 58-22 30-48h60l-50 76-62 28-40 86z" fill="#27335c"/>`;

function ripple(index: number): string {
  const depth = scatter(index + 40) ** 1.6;
  const x = 400 + (scatter(index + 300) - 0.5) * (260 + depth * 900);
  const length = 14 + scatter(index + 700) * (40 + depth * 70);
  return line(
    `M${x - length / 2} ${HORIZON + 8 + depth * 270}h${length}`,
    "#f8b47e",
    2 + depth * 3,
    0.85 - depth * 0.65,
  );
}

export const lighthouse: Illustration = {
  alternativeText: "A striped lighthouse on a dark headland throws its beam across the sea at dusk.",
  draw: () => `${GRADIENTS}${backdrop("url(#sky)")}${stars(70, 380)}
    ${disc([400, HORIZON + 14], 84, "#ffdca3")}
    <rect y="${HORIZON}" width="${WIDTH}" height="280" fill="#1d2f5c"/>${repeat(90, ripple)}
    <path d="M1120 294L0 110v330zM1120 294l480-72v136z" fill="url(#beam)"/>
    ${repeat(3, (ring) => disc([1120, 294], 56 + ring * 34, "#ffe9ae", 0.13))}${TOWER}${ROCKS}`,
};
