import type { Locator } from "@playwright/test";

/** One red pixel. */
const PNG =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==";

const wordItem = (level: number, marker: string, text: string) =>
  `<p class=MsoListParagraph style='text-indent:-.25in;mso-list:l0 level${level} lfo1'><![if !supportLists]>
  <span style='font-family:Symbol'><span style='mso-list:Ignore'>${marker}<span>&nbsp; </span></span></span><![endif]>${text}<o:p></o:p></p>`;

/** HTML in the manner of each program's clipboard. */
export const FROM_WORD = `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><style>p.MsoNormal{margin:0}</style></head>
  <body><!--StartFragment--><h2><span style='color:#2F5496'>Supplies<o:p></o:p></span></h2>
  <p class=MsoNormal><span style='font-family:Calibri'>Pack <b>only</b>
  these:<o:p></o:p></span></p><p class=MsoNormal><o:p>&nbsp;</o:p></p>
  ${wordItem(1, "·", "Rope")}${wordItem(2, "1.", "Hemp")}${wordItem(1, "·", "Lamp")}<!--EndFragment--></body></html>`;

export const FROM_GOOGLE_DOCS = `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1">
  <p dir="ltr"><span style="font-weight:400;white-space:pre-wrap">Run </span><span style="font-family:'Courier New',monospace">tide</span><span style="font-style:italic;white-space:pre-wrap"> daily, see </span><a href="https://www.google.com/url?q=https://example.com/tides&amp;sa=D"><span style="color:#1155cc;text-decoration:underline">tables</span></a></p><br>
  <p dir="ltr"><span><img alt="A buoy" src="data:image/png;base64,${PNG}"></span></p></b>`;

interface Offer {
  html?: string;
  text?: string;
  /** The name of a picture. */
  file?: string;
}

/** Hands the editor what a clipboard or a drag would. A drop lands at the start of `target`. */
export async function offer(target: Locator, how: "paste" | "drop", content: Offer): Promise<void> {
  await target.evaluate(
    (element, { how, html, text, file, png }) => {
      const data = new DataTransfer();
      if (html) data.setData("text/html", html);
      if (text) data.setData("text/plain", text);
      const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
      if (file) data.items.add(new File([bytes], file, { type: "image/png" }));
      const { left, top } = element.getBoundingClientRect();
      const init = { bubbles: true, cancelable: true, clientX: left + 1, clientY: top + 5 };
      element.dispatchEvent(
        how === "paste"
          ? new ClipboardEvent(how, { ...init, clipboardData: data })
          : new DragEvent(how, { ...init, dataTransfer: data }),
      );
    },
    { how, png: PNG, ...content },
  );
}
