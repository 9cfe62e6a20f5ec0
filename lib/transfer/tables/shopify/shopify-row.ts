import { keyOf, textOf, type Expectation, type Row } from "../formats/table";

/** Each column that is read, under the names that Shopify has given it over the years. */
const NAMES = {
  handle: ["Handle", "URL handle"],
  title: ["Title"],
  body: ["Body (HTML)", "Description", "Body"],
  published: ["Published", "Published on online store"],
  status: ["Status"],
  option1: ["Option1 Value"],
  option2: ["Option2 Value"],
  option3: ["Option3 Value"],
  optionName1: ["Option1 Name"],
  optionName2: ["Option2 Name"],
  optionName3: ["Option3 Name"],
  sku: ["Variant SKU", "SKU"],
  price: ["Variant Price", "Price"],
  quantity: ["Variant Inventory Qty", "Inventory quantity"],
  tracker: ["Variant Inventory Tracker", "Inventory tracker"],
  policy: ["Variant Inventory Policy", "Inventory policy", "Continue selling when out of stock"],
  shipping: ["Variant Requires Shipping", "Requires shipping"],
  image: ["Image Src", "Product image URL"],
  position: ["Image Position"],
  alt: ["Image Alt Text"],
  variantImage: ["Variant Image", "Variant image URL"],
};

export type Part = keyof typeof NAMES;

const PARTS = new Map(
  Object.entries(NAMES).flatMap(([part, names]) => names.map((name) => [keyOf(name), part as Part])),
);

export const EXPECTED: Expectation = { name: "products", knows: (column) => PARTS.has(keyOf(column)) };

/** The file's own name for each part. */
type Header = Partial<Record<Part, string>>;

export function headerOf(columns: string[] = []): Header {
  return Object.fromEntries(
    columns
      .toReversed()
      .flatMap((column) => (EXPECTED.knows(column) ? [[PARTS.get(keyOf(column)), column]] : [])),
  ) as Header;
}

/** Plain tables have a handle, a title and a price too, but no variants. */
export function isShopify({ handle, title, price, option1 }: Header): boolean {
  return Boolean(handle && title && (option1 ?? /variant/i.test(price ?? "")));
}

export class ShopifyRow {
  constructor(
    private readonly row: Row,
    readonly header: Header,
  ) {}

  get origin(): string {
    return this.row.origin;
  }

  cell(part: Part): unknown {
    const column = this.header[part];
    return column === undefined ? undefined : this.row.cells.get(column);
  }

  text(part: Part): string {
    return textOf(this.cell(part));
  }

  /** The rows of one product may store an accent in different ways. */
  get handle(): string {
    return this.text("handle").normalize();
  }

  /** Shopify puts an apostrophe before digits, so that a spreadsheet keeps their zeros. */
  get sku(): string {
    return this.text("sku").replace(/^'/, "");
  }

  /** Such as Small and Red. A product without variants has the one option "Default Title". */
  get options(): string[] {
    const values = [this.text("option1"), this.text("option2"), this.text("option3")];
    return values.filter((value) => value !== "" && value !== "Default Title");
  }

  /** Any other row only adds an image. */
  get isVariant(): boolean {
    return (["option1", "price", "sku"] as const).some((part) => this.text(part) !== "");
  }
}
