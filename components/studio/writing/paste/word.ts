/** Word writes a list as paragraphs, each with its level in a style and its bullet or number as text. */
function rebuildLists(page: Document): void {
  let open: Element[] = [];
  let openId: string | undefined;
  for (const paragraph of page.querySelectorAll("p[style*='mso-list']")) {
    const [, id, digits] = /mso-list:\s*(l\d+) level(\d+)/.exec(paragraph.getAttribute("style") ?? "") ?? [];
    if (!id) continue;
    const bullet = paragraph.querySelector("[style*='mso-list']");
    const number = /^\(?(\w+)[.)]/.exec(bullet?.textContent.trim() ?? "")?.[1];
    bullet?.remove();

    const continues = paragraph.previousElementSibling === open[0] && (id === openId || digits !== "1");
    open = continues ? open.slice(0, Number(digits)) : [];
    if (open.length === 0) openId = id;
    if (open.length < Number(digits)) {
      const list = page.createElement(number ? "ol" : "ul");
      if (Number(number) > 1) list.setAttribute("start", String(number));
      const parent = open.at(-1)?.lastElementChild;
      if (parent) parent.append(list);
      else paragraph.before(list);
      open.push(list);
    }
    open.at(-1)?.appendChild(page.createElement("li")).append(paragraph);
  }
}

function rebuildFootnotes(page: Document): void {
  // The text may have notes already, and Word's numbers would take theirs over.
  const batch = Math.random().toString(36).slice(2, 5);
  for (const link of page.querySelectorAll("a[href*='#_ftn']")) {
    const [, isBackLink, number] = /#_ftn(ref)?(\d+)$/.exec(link.getAttribute("href") ?? "") ?? [];
    const target = isBackLink ? link.closest<HTMLElement>("div[id^='ftn']") : page.createElement("sup");
    if (!number || !target) continue;
    target.dataset.note = `${number}-${batch}`;
    link.replaceWith(isBackLink ? "" : target);
  }
  page.querySelector("[style*='footnote-list'] > hr")?.remove();
}

const STYLES = { "p.MsoTitle": "h1", "p.MsoSubtitle": "h2", "p.MsoQuote, p.MsoIntenseQuote": "blockquote" };

/** Gives Word's HTML the structure that it only hints at. */
export function restructureWord(page: Document): void {
  rebuildLists(page);
  rebuildFootnotes(page);
  for (const [selector, tag] of Object.entries(STYLES)) {
    for (const paragraph of page.querySelectorAll(selector)) {
      const element = page.createElement(tag);
      element.append(...paragraph.childNodes);
      paragraph.replaceWith(element);
    }
  }
  // Comments and tracked deletions are not part of the text.
  const remarks = ".MsoCommentReference, [style*='comment-list'], .msoDel";
  for (const remark of page.querySelectorAll(remarks)) remark.remove();
}
