export const SIZE = 1000;

export interface Picture {
  alternativeText: string;
  /** It holds no text, so it looks the same whatever fonts a machine has. */
  svg: string;
}

function each(count: number, draw: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => draw(index)).join("");
}

function room(wall: string, table: string): string {
  return `<rect width="${SIZE}" height="${SIZE}" fill="${wall}"/><rect y="760" width="${SIZE}" height="240" fill="${table}"/>`;
}

export const notebook: Picture = {
  alternativeText: "A green notebook with an orange band, and a pencil beside it.",
  svg: `<rect width="${SIZE}" height="${SIZE}" fill="#ecdfc8"/><g transform="rotate(-7 500 500)">
    <rect x="252" y="218" width="440" height="610" rx="26" fill="#3a2a10" opacity=".16"/>
    <path d="M370 780v92l17-18 17 18v-92z" fill="#d9622b"/>
    <rect x="240" y="200" width="436" height="606" rx="24" fill="#fbf6ea"/>
    <rect x="230" y="190" width="436" height="606" rx="24" fill="#2c5a4c"/>
    <path d="M254 190h42v606h-42a24 24 0 0 1-24-24V214a24 24 0 0 1 24-24z" fill="#1d4036"/>
    <rect x="596" y="186" width="24" height="622" rx="4" fill="#d9622b"/>
    <rect x="346" y="290" width="204" height="124" rx="8" fill="#fbf6ea"/>
    ${each(3, (line) => `<rect x="370" y="${326 + line * 28}" width="156" height="3" fill="#9db3a8"/>`)}
    <rect x="764" y="280" width="26" height="440" fill="#3a2a10" opacity=".16"/>
    <rect x="752" y="262" width="28" height="440" fill="#e9b33c"/><rect x="752" y="240" width="28" height="34" rx="6" fill="#c9786b"/>
    <path d="M752 702h28l-14 62z" fill="#d9b77c"/><path d="M761 742h10l-5 22z" fill="#2b2b2b"/></g>`,
};

function moon(night: number): string {
  const age = (night + 0.5) / 12;
  const bulge = Math.cos(age * 2 * Math.PI);
  const lit = `M0 -40A40 40 0 0 1 0 40A${Math.abs(bulge) * 40} 40 0 0 ${bulge > 0 ? 0 : 1} 0 -40`;
  return `<g transform="translate(${390 + (night % 3) * 110} ${318 + Math.floor(night / 3) * 116})">
    <circle r="40" fill="#372f5c"/><path d="${lit}" fill="#f6e7c1" transform="scale(${age < 0.5 ? 1 : -1} 1)"/></g>`;
}

export const print: Picture = {
  alternativeText: "A framed print of twelve moons on a dark blue ground.",
  svg: `${room("#dcd8e6", "#c3bdd3")}<rect x="258" y="176" width="520" height="664" fill="#221c40" opacity=".16"/>
    <rect x="240" y="156" width="520" height="672" fill="#b98a55"/><rect x="258" y="174" width="484" height="636" fill="#fbf8f1"/>
    <rect x="306" y="228" width="388" height="528" fill="#221c40"/>${each(12, moon)}`,
};

export const mug: Picture = {
  alternativeText: "A white enamel mug with two red bands, steaming.",
  svg: `${room("#cfe1e6", "#a9c6cf")}<ellipse cx="490" cy="806" rx="250" ry="26" fill="#16323f" opacity=".18"/>
    <path d="M640 480h40a96 96 0 0 1 0 192h-40" fill="none" stroke="#1d3b53" stroke-width="38"/>
    <path d="M270 400h380v340a64 64 0 0 1-64 64H334a64 64 0 0 1-64-64z" fill="#fbf8f1"/>
    ${each(2, (band) => `<rect x="270" y="${488 + band * 144}" width="380" height="72" fill="#c8402f"/>`)}
    <path d="M586 400h64v340a64 64 0 0 1-64 64z" fill="#16323f" opacity=".1"/>
    <rect x="256" y="384" width="408" height="30" rx="15" fill="#1d3b53"/>
    ${each(3, (wisp) => `<path d="M${380 + wisp * 80} 330q-30-40 0-76t0-76" fill="none" stroke="#fff" stroke-width="14" stroke-linecap="round" opacity=".8"/>`)}`,
};

function contour(level: number): string {
  const points = each(72, (step) => {
    const angle = (step / 72) * 2 * Math.PI;
    const radius =
      (20 + level * 23) * (1 + 0.12 * Math.sin(3 * angle + level / 4) + 0.06 * Math.cos(5 * angle));
    return `${(515 - level * 3 + radius * Math.cos(angle)).toFixed(1)},${(615 + level * 3 + radius * Math.sin(angle)).toFixed(1)} `;
  });
  return `<polygon points="${points}" fill="none" stroke="#a8492a" stroke-width="${level % 3 === 0 ? 7 : 4}" stroke-linejoin="round"/>`;
}

export const tote: Picture = {
  alternativeText: "A canvas bag printed with rust-coloured contour lines, hanging from a peg.",
  svg: `<rect width="${SIZE}" height="${SIZE}" fill="#d8a488"/><path d="M288 412h460l14 460H274z" fill="#4a1d0c" opacity=".16"/>
    <path d="M390 410C400 260 450 150 500 150s100 110 110 260" fill="none" stroke="#e4d6b8" stroke-width="28"/>
    <circle cx="500" cy="182" r="19" fill="#5a3a26"/><path d="M270 392h460l14 460H256z" fill="#f4ecd9"/>
    <path d="M276 426h448" stroke="#cdbd99" stroke-width="3" stroke-dasharray="10 8"/>${each(7, contour)}`,
};
