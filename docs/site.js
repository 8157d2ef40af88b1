// A typedoc plugin that links the manual and the reference to each other, and groups the pages in the menu. The Markdown
// files and the comments stay free of links that would work only on the site.

import { readFileSync } from "node:fs";
import { CommentTag, Converter, ReflectionCategory, ReflectionKind } from "typedoc";

/** The titles of the manual's pages that teach each category of the reference. */
const PAGES_OF_CATEGORY = {
  "Dates and times": ["Guide", "Gaps and overlaps", "Arithmetic", "Text and storage"],
  Zones: ["Zones", "Gaps and overlaps"],
  Amounts: ["Arithmetic"],
  Spans: ["Arithmetic", "Recipes"],
  Schedules: ["Recurrences", "Working time", "Calendars and invitations", "VTIMEZONE blocks"],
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

function findPage(title, pages, logger) {
  const page = pages.find(({ name }) => name === title);
  if (!page) logger.error(`The manual has no page called ${title}.`);
  return page;
}

function linkToManual(category, pages, logger) {
  const parts = (PAGES_OF_CATEGORY[category.title] ?? []).flatMap((title) => {
    const page = findPage(title, pages, logger);
    return [text(", "), { ...link(title, page), tag: "@link" }];
  });
  if (parts.length === 0) return;
  for (const { comment } of category.children) comment?.blockTags.push(new CommentTag("@manual", parts.slice(1)));
}

function menuGroup(title, children) {
  return Object.assign(new ReflectionCategory(title), { children });
}

/** The README has a heading and a table for each group of pages. The site's menu gets the same groups. */
function groupsInReadme(pages, logger) {
  const sections = readFileSync("README.md", "utf8").split(/^### /m).slice(1);
  return sections.map((section) => {
    const titles = Array.from(section.matchAll(/^\| \[(.+?)\]/gm), ([, title]) => title);
    const children = titles.flatMap((title) => findPage(title, pages, logger) ?? []);
    return menuGroup(section.split("\n")[0], children);
  });
}

export function load({ converter, logger }) {
  // A namespace only gives the property classes, such as `DateTimeProperty`, a second name, and would list each class twice.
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
    project.categories = [...groupsInReadme(pages, logger), menuGroup("API", project.children)];
  });
}
