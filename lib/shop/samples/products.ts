import { mug, notebook, print, tote, type Picture } from "./pictures";

export interface SampleProduct {
  name: string;
  sku: string;
  price: number;
  inventory: number | null;
  description: string;
  picture: Picture;
}

export const products: SampleProduct[] = [
  {
    name: "Field notebook",
    sku: "NOTEBOOK-A5",
    price: 14,
    inventory: 40,
    picture: notebook,
    description: `A notebook that opens flat and stays shut in a bag. The grid is faint enough to draw over.

- A5, with 128 numbered pages
- Sewn binding and a cloth spine
- Paper that takes fountain-pen ink`,
  },
  {
    name: "Moon phases print",
    sku: "PRINT-MOON",
    price: 32,
    inventory: 3,
    picture: print,
    description: `One month of the moon, from new to full and back, in two inks on heavy cotton paper.

- 30 × 40 cm, sent flat and without the frame
- A small edition, numbered in pencil`,
  },
  {
    name: "Lighthouse mug",
    sku: "MUG-LIGHT",
    price: 18.5,
    inventory: 24,
    picture: mug,
    description: `Banded like a lighthouse, so that you can find it on a crowded desk.

- Enamel on steel, 350 ml
- Good on a camp stove, but not in a microwave`,
  },
  {
    name: "Contour tote",
    sku: "TOTE-HILL",
    price: 22,
    inventory: null,
    picture: tote,
    description: `The contour lines of a hill that is on no map. Each bag is printed when it is ordered.

- Unbleached canvas, 38 × 42 cm
- Handles long enough for a shoulder in a winter coat`,
  },
];
