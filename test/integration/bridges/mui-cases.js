// What a user does with the pickers. The browser is in New York, and the pickers are in Vancouver with made-up rules.

/* global window */

import assert from "node:assert/strict";
import { VANCOUVER } from "../../bridges/made-up-rules.js";
import { bundlePage, eventually, savePicture, withPage } from "./browser.js";

const NOW = "2027-01-10T18:00Z";
const INVALID = "Invalid DateTime: invalidDate";

const inVancouver = (time, offset) => `2027-${time}:00.000${offset}[${VANCOUVER}]`;

/** `keys` is what a user types for 15 January 2027. `weekdays` are CLDR's narrow names, from the week's first day. */
const LOCALES = {
  "en-US": { keys: "01152027", date: "01/15/2027", isTwelveHour: true, month: "January", weekdays: "SMTWTFS" },
  de: { keys: "15012027", date: "15.01.2027", month: "Januar", weekdays: "MDMDFSS" },
  "zh-CN": { keys: "20270115", date: "2027/01/15", month: "一月", weekdays: "一二三四五六日" },
  "ar-EG": { keys: "15012027", date: "15/01/2027", isTwelveHour: true, month: "يناير", weekdays: "سحنثرخج" },
};

function userOf(page) {
  const click = (role, name) => page.getByRole(role, { name, exact: true }).click();
  const shown = async () => (await page.locator("input").inputValue()).replace(/[\u200e\u200f\u2066-\u2069]/g, "");
  return {
    click,
    show: (name, props) =>
      page.evaluate((all) => window.showPicker(all), { name, locale: "de", timezone: VANCOUVER, ...props }),
    async type(keys, section = 0) {
      await page.getByRole("spinbutton").nth(section).click();
      // Like a person, wait for the page between two keys. MUI finishes a key's work in a timer.
      for (const key of keys) {
        await (key.length > 1 || key < "\x7f" ? page.keyboard.press(key) : page.keyboard.insertText(key));
        await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
      }
    },
    open: () => page.getByRole("button", { name: /^Choose/ }).click(),
    assertPicked: (expected) => eventually(() => page.evaluate(() => window.picked), expected),
    assertShown: (expected) => eventually(shown, expected),
  };
}

async function checkLocale(t, page, locale, picture) {
  const { keys, date, isTwelveHour, month, weekdays } = LOCALES[locale];
  const { show, type, open, click, assertPicked, assertShown } = userOf(page);
  const pm = { "en-US": "PM", "ar-EG": "م" }[locale];
  const [timeKeys, time] = isTwelveHour ? [`0345${pm[0]}`, `03:45 ${pm}`] : ["1545", "15:45"];
  const clickTime = async () => {
    await click("option", isTwelveHour ? "3 hours" : "15 hours");
    await click("option", "45 minutes");
    if (isTwelveHour) await click("option", pm);
  };

  await t.test(`${locale}: typing`, async () => {
    await show("DesktopDatePicker", { locale });
    await type(keys);
    await assertPicked(inVancouver("01-15T00:00", "-06:00"));
    await assertShown(date);

    await show("DesktopTimePicker", { locale });
    await type(timeKeys);
    await assertPicked(inVancouver("01-10T15:45", "-06:00"));
    await assertShown(time);

    await show("DesktopDateTimePicker", { locale });
    await type(keys + timeKeys);
    await assertPicked(inVancouver("01-15T15:45", "-06:00"));
    await assertShown(`${date} ${time}`);
  });

  await t.test(`${locale}: clicking`, async () => {
    await show("DesktopDatePicker", { locale });
    await open();
    await page.getByText(`${month} 2027`).waitFor();
    assert.equal((await page.getByRole("columnheader").allInnerTexts()).join(""), weekdays);
    await click("gridcell", "15");
    await assertPicked(inVancouver("01-15T00:00", "-06:00"));

    await show("DesktopTimePicker", { locale });
    await open();
    await clickTime();
    await assertPicked(inVancouver("01-10T15:45", "-06:00"));

    await show("DesktopDateTimePicker", { locale, displayWeekNumber: true });
    await open();
    await click("gridcell", "15");
    await clickTime();
    await assertPicked(inVancouver("01-15T15:45", "-06:00"));
    await picture(locale);
  });
}

async function checkClockChanges(t, page) {
  const { show, type, open, click, assertPicked, assertShown } = userOf(page);

  await t.test("a time in the gap moves forward, and the field shows it", async () => {
    await show("DesktopDateTimePicker");
    await type("110420270230");
    await assertPicked(inVancouver("04-11T03:30", "-05:00"));
    await assertShown("11.04.2027 03:30");
    // The first digit of 23 is a time in the gap.
    await type("23", 3);
    await assertPicked(inVancouver("04-11T23:30", "-05:00"));

    await show("DesktopDateTimePicker", { initial: inVancouver("04-10T02:30", "-06:00") });
    await open();
    await click("gridcell", "11");
    await assertPicked(inVancouver("04-11T03:30", "-05:00"));

    await show("DesktopTimePicker", { initial: inVancouver("04-11T00:30", "-06:00") });
    await open();
    // The clock does not offer an hour that the zone skips.
    assert.equal(await page.getByRole("option", { name: "2 hours", exact: true }).isDisabled(), true);
    await click("option", "3 hours");
    await assertPicked(inVancouver("04-11T03:30", "-05:00"));
  });

  await t.test("typing through the gap keeps the typed time", async () => {
    const english = { locale: "en-US" };
    const afternoon = inVancouver("04-11T14:30", "-05:00");
    // In the last, the typed 02:30 AM is the instant that the field already has.
    for (const initial of [undefined, inVancouver("01-15T10:00", "-06:00"), inVancouver("04-11T03:30", "-05:00")]) {
      await show("DesktopDateTimePicker", { ...english, initial });
      await type("041120270230P");
      await assertPicked(afternoon);
      await assertShown("04/11/2027 02:30 PM");
    }

    await show("DateTimeField", { ...english, initial: "2027-04-12T00:00:00.000+09:00[Asia/Tokyo]" });
    await type("230P", 3);
    await assertPicked("2027-04-12T04:30:00.000+09:00[Asia/Tokyo]");

    await show("DesktopDateTimePicker", english);
    await type("041120270230A");
    await assertShown("04/11/2027 03:30 AM");
    await type("P", 5);
    await assertPicked(afternoon);

    await show("DesktopDateTimePicker", { initial: inVancouver("04-10T02:30", "-06:00") });
    await type("1105");
    await assertPicked(inVancouver("05-11T02:30", "-05:00"));
  });

  await t.test("the time after the gap can still be typed, pasted or picked", async () => {
    const typeSkippedTime = async () => {
      await show("DesktopDateTimePicker", { locale: "en-US" });
      await type("041120270230A");
      await assertShown("04/11/2027 03:30 AM");
    };
    const afternoon = inVancouver("04-11T15:30", "-05:00");
    await typeSkippedTime();
    await type("0330P", 3);
    await assertPicked(afternoon);

    await typeSkippedTime();
    await page.locator("input").fill("04/11/2027 03:30 PM", { force: true });
    await assertPicked(afternoon);

    await typeSkippedTime();
    await open();
    await click("option", "PM");
    await assertPicked(afternoon);
  });

  await t.test("a time in the browser's own gap stays as it is typed", async () => {
    await show("DesktopDateTimePicker");
    await type("140320270230");
    await assertPicked(inVancouver("03-14T02:30", "-06:00"));
  });

  await t.test("a time in the overlap is the earlier one, unless the value was the later one", async () => {
    await show("DesktopDateTimePicker");
    await type("190920270130");
    await assertPicked(inVancouver("09-19T01:30", "-05:00"));

    await show("DesktopDateTimePicker", { initial: inVancouver("09-20T01:30", "-06:00") });
    await open();
    await click("gridcell", "19");
    await assertPicked(inVancouver("09-19T01:30", "-05:00"));

    await show("DesktopTimePicker", { initial: inVancouver("09-19T01:30", "-06:00") });
    await type("45", 1);
    await assertPicked(inVancouver("09-19T01:45", "-06:00"));
  });

  await t.test("a list of times has the repeated hour twice, and either can be picked", async () => {
    await show("DigitalClock", { initial: inVancouver("09-19T00:00", "-05:00"), timeStep: 60 });
    const options = page.getByRole("option");
    assert.deepEqual((await options.allInnerTexts()).slice(0, 4), ["00:00", "01:00", "01:00", "02:00"]);
    await options.nth(2).click();
    await assertPicked(inVancouver("09-19T01:00", "-06:00"));
  });
}

async function checkValues(t, page, picture) {
  const { show, type, open, click, assertPicked, assertShown } = userOf(page);

  await t.test("30 February stays in the field as an invalid value, and can be corrected", async () => {
    for (const [name, timeKeys, time] of [
      ["DesktopDatePicker", "", ""],
      ["DesktopDateTimePicker", "1000", " 10:00"],
    ]) {
      await show(name);
      await type(`30022027${timeKeys}`);
      await assertPicked(INVALID);
      await assertShown(`30.02.2027${time}`);
      await picture("invalid");
      await type("03", 1);
      await assertPicked(inVancouver(`03-30T${time.trim() || "00:00"}`, "-06:00"));
      await type("02", 1);
      await assertPicked(INVALID);
      await open();
      await click("gridcell", "15");
      await assertPicked(inVancouver("01-15T00:00", "-06:00"));
    }
  });

  await t.test("a cleared field gives null", async () => {
    await show("DesktopDatePicker", { initial: inVancouver("01-15T10:00", "-06:00") });
    await type(["Control+a", "Delete"]);
    await assertPicked("null: null");
  });

  await t.test("a value keeps its own zone, whichever one the picker shows", async () => {
    const initial = "2027-01-16T01:00:00.000+09:00[Asia/Tokyo]";
    for (const [timezone, shown] of [
      [VANCOUVER, "15.01.2027 10:00"],
      ["system", "15.01.2027 11:00"],
      ["default", "15.01.2027 11:00"],
      ["UTC", "15.01.2027 16:00"],
      [undefined, "16.01.2027 01:00"],
    ]) {
      await show("DesktopDateTimePicker", { initial, timezone });
      await assertShown(shown);
      await type(["ArrowUp"], 4);
      await assertPicked(initial.replace("01:00", "01:01"));
    }
  });

  await t.test("a field with names takes letters and digits", async () => {
    await show("DateField", {
      locale: "en-US",
      format: "EEEE, MMMM do yyyy",
      initial: inVancouver("01-15T10:00", "-06:00"),
    });
    await assertShown("Friday, January 15th 2027");
    await type("s", 1);
    await type("02", 2);
    await assertShown("Thursday, September 2nd 2027");
    await type("12", 1);
    await assertPicked(inVancouver("12-02T10:00", "-06:00"));
  });

  await t.test("a field without a year, or with a part of a time, keeps the rest of its value", async () => {
    for (const [name, format, keys, expected] of [
      ["DateField", "dd.MM.", "2802", "02-28T10:00"],
      ["DateField", "MMMM", "f", "02-15T10:00"],
      ["DateField", "dd", "31", "01-31T10:00"],
      ["DateField", "d.M.y", "28022027", "02-28T10:00"],
      ["TimeField", "hh:mm", "0930", "01-15T09:30"],
      ["TimeField", "HH", "17", "01-15T17:00"],
      ["TimeField", "mm:ss", "4500", "01-15T10:45"],
      ["DateTimeField", "dd.MM. HH:mm", "01021730", "02-01T17:30"],
    ]) {
      await show(name, { format, initial: inVancouver("01-15T10:00", "-06:00") });
      await type(keys);
      await assertPicked(inVancouver(expected, "-06:00"));
    }
  });

  await t.test("the mobile picker goes through years, days and the toolbar", async () => {
    await show("MobileDateTimePicker", { locale: "en-US", initial: inVancouver("01-15T10:00", "-06:00") });
    await open();
    await picture("mobile");
    await click("button", "2027");
    await click("radio", "2028");
    await assertPicked(inVancouver("01-15T10:00", "-06:00").replace("2027", "2028"));
  });

  await t.test("the manual's recipe gives a real time or null", async () => {
    await page.evaluate(() => window.showRecipe());
    await type("011520271000A");
    await assertPicked(inVancouver("01-15T10:00", "-06:00"));
    await type("0230");
    await assertPicked(null);
    await assertShown("02/30/2027 10:00 AM");
  });
}

export async function checkPickers(t, version) {
  const folder = await bundlePage("mui", version === 8 ? { "@mui/x-date-pickers": "mui-x-8" } : {});
  await withPage(folder, { now: NOW }, async (page) => {
    const picture = (subject) => savePicture(page, `mui-${version}-${subject}`);
    for (const locale of Object.keys(LOCALES)) await checkLocale(t, page, locale, picture);
    await checkClockChanges(t, page);
    await checkValues(t, page, picture);
  });
}
