// The manual's recipe for FullCalendar in Chromium, under rules that the browser lacks.

/* global window */

import assert from "node:assert/strict";
import { test } from "node:test";
import { bundlePage, eventually, savePicture, withPage } from "../browser.js";

const folder = await bundlePage("fullcalendar");

// It is still Saturday in Vancouver, and Sunday in UTC and in the browser's zone.
const NOW = "2027-01-17T05:30Z";

test("FullCalendar", (t) =>
  withPage(folder, { now: NOW }, async (page) => {
    const eventNamed = (title) => page.getByRole("listitem").filter({ hasText: title }).first();
    const assertShown = (title, times) =>
      eventually(async () => (await eventNamed(title).innerText()).match(/\d+:\d\d/g), times);
    const goTo = (date) => page.evaluate((text) => window.calendar.gotoDate(text), date);

    async function dragOneDayBack(title) {
      await eventNamed(title).hover();
      const { x, y, width } = await eventNamed(title).boundingBox();
      await page.mouse.move(x + width / 2, y + 10);
      await page.mouse.down();
      await page.mouse.move(x - width / 2, y + 10, { steps: 8 });
      await page.mouse.up();
    }
    const assertMoved = (expected) => eventually(() => page.evaluate(() => window.moved.at(-1)), expected);

    await t.test("it opens on our present week, and shows our time", async () => {
      await assertShown("Meeting", ["10:00", "11:00"]);
      const [range] = await page.evaluate(() => window.asked);
      assert.equal(range, "2027-01-10T00:00:00.000-06:00/2027-01-17T00:00:00.000-06:00");
    });

    await t.test("an event spans the gap, and one that is dropped in it moves forward", async () => {
      await goTo("2027-04-11");
      await assertShown("Backup", ["1:00", "4:00"]);
      await assertShown("Spring", ["2:30", "3:30"]);
      await dragOneDayBack("Spring");
      await assertMoved("Spring 2027-04-11T03:30:00.000-05:00");
      await assertShown("Spring", ["3:30", "4:30"]);
      await savePicture(page, "fullcalendar-gap");
    });

    await t.test("an event in the overlap keeps its length, and one that is dropped in it is the earlier", async () => {
      await goTo("2027-09-19");
      await assertShown("Autumn", ["1:30", "2:30"]);
      const minutes = await page.evaluate(() => {
        const { start, end } = window.calendar.getEventById("Repeat");
        return (end - start) / 60_000;
      });
      assert.equal(minutes, 30);
      await dragOneDayBack("Autumn");
      await assertMoved("Autumn 2027-09-19T01:30:00.000-05:00");
      await savePicture(page, "fullcalendar-overlap");
    });
  }));
