// A typedoc plugin that joins the manual and the reference. The Markdown files and the comments stay free of links that
// would work only on the site.

import { CommentTag, Converter, ReflectionKind } from "typedoc";

/** The titles of the manual's pages that teach each category of the reference. */
const PAGES_OF_CATEGORY = {
  "Dates and times": ["Guide", "Gaps and overlaps", "Arithmetic", "Text and storage"],
  Zones: ["Zones", "Gaps and overlaps"],
  Amounts: ["Arithmetic"],
  Spans: ["Arithmetic", "Recipes"],
  Formats: ["Formatting"],
  Fields: ["Arithmetic"],
  Calendars: ["Calendars"],
  "Zone data": ["Zone data"],
  Errors: ["Errors and limits"],
};

const text = (text) => ({ kind: "text", text });
const link = (text, target) => ({ kind: "inline-tag", tag: "@linkcode", text, target });

/** A page is called by its first heading, and not by its file. */
function nameByHeading(page) {
  page.name = /^# (.+)/.exec(page.content[0].text)[1];
}

/** Code that names an export, or a member of one, such as `DateTime.of`, leads to the reference. */
function linkToReference(page, api) {
  page.content = page.content.map((part, i) => {
    const name = part.kind === "code" && /^`([A-Z]\w+(?:\.\w+)?)`$/.exec(part.text)?.[1];
    const isInLink = page.content[i - 1]?.text.endsWith("[");
    const target = name && !isInLink && api.getChildByName(name);
    return target ? link(name, target) : part;
  });
}

function linkToManual(category, pages, logger) {
  const parts = (PAGES_OF_CATEGORY[category.title] ?? []).flatMap((title) => {
    const page = pages.find(({ name }) => name === title);
    if (!page) logger.error(`The manual has no page called ${title}.`);
    return [text(", "), { ...link(title, page), tag: "@link" }];
  });
  if (parts.length === 0) return;
  for (const { comment } of category.children) comment?.blockTags.push(new CommentTag("@manual", parts.slice(1)));
}

export function load({ converter, logger }) {
  // A namespace only gives `DateTimeProperty` and its kin a second name, and would list each class twice.
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const namespace of project.getReflectionsByKind(ReflectionKind.Namespace)) project.removeReflection(namespace);
  });
  converter.on(Converter.EVENT_END, ({ project }) => {
    const pages = project.getReflectionsByKind(ReflectionKind.Document);
    const api = project.getChildByName("zonetime");
    for (const page of pages) {
      nameByHeading(page);
      linkToReference(page, api);
    }
    for (const category of api.categories) linkToManual(category, pages, logger);
  });
}
