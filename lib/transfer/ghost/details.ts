import { term, type Details, type Picture } from "../posts/post";
import { readDate } from "../posts/read-date";
import type { Related } from "../reader";
import type { Note } from "../source";
import type { DateOrder } from "../text/parse-date";
import { readBody, withOwnPaths } from "./body/read-body";
import { isPage } from "./heading";
import type { Survey } from "./survey";
import type { Post, Row } from "./tables";

function coverOf(post: Post, survey: Survey): Picture | undefined {
  const url = withOwnPaths(post.feature_image || post.image, survey.home);
  const { feature_image_alt: alternativeText, feature_image_caption: caption } =
    survey.meta.get(post.id) ?? post;
  return url ? { url, alternativeText, caption } : undefined;
}

/** An internal tag was never shown to readers, and a tag here always is. */
function isInternal({ name, visibility }: Row<"tags">): boolean {
  return visibility === "internal" || name.startsWith("#");
}

export function publicTags(tags: Row<"tags">[], { home }: Survey): Related[] {
  return tags
    .filter((tag) => (tag.name || tag.slug) && !isInternal(tag))
    .map(({ name, slug, description }) =>
      term(name || slug, slug, description, slug ? [`${home}tag/${slug}/`] : []),
    );
}

function tagsOf({ id }: Post, survey: Survey, note: Note): Related[] {
  const tags = (survey.tagLinks.get(id) ?? []).flatMap((link) => survey.tags.get(link.id) ?? []);
  for (const { name } of tags.filter(isInternal))
    note("field", `Its internal tag "${name}" is left out, since every tag here is public.`);
  return publicTags(tags, survey);
}

function authorOf(post: Post, survey: Survey, note: Note): Related | undefined {
  const ids = survey.authorLinks.get(post.id)?.map(({ id }) => id) ?? [post.author_id];
  const [first, ...others] = ids.flatMap((id) => survey.users.get(id) ?? []).filter(({ name }) => name);
  for (const { name } of others)
    note("field", `An article has one author, so its co-author ${name} is left out.`);
  return (
    first &&
    term(first.name, first.slug, first.bio, first.slug ? [`${survey.home}author/${first.slug}/`] : [])
  );
}

export function detailsOf(post: Post, survey: Survey, order: DateOrder | undefined, note: Note): Details {
  if (post.codeinjection_head || post.codeinjection_foot) note("template", "Its injected code is left out.");
  return {
    kind: isPage(post) ? "page" : "post",
    body: readBody(post, survey.home, (message) => note("template", message)),
    excerpt: post.custom_excerpt.trim(),
    cover: coverOf(post, survey),
    category: undefined,
    tags: tagsOf(post, survey, note),
    author: authorOf(post, survey, note),
    createdAt: readDate([post.created_at], order),
    updatedAt: readDate([post.updated_at], order),
  };
}
