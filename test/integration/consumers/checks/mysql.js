// mysql2 and Sequelize on a real MySQL server: what goes wrong, and the way that the manual gives.

import moment from "moment";
import mysql from "mysql2/promise";
import assert from "node:assert/strict";
import { test } from "node:test";
import { DataTypes, Sequelize } from "sequelize";
import { DateTime, LocalDate } from "zonetime";
import { HOST_ZONES, useHostZone } from "../manual.js";
import { startMySQL } from "../servers.js";

const uri = await startMySQL();
const day = new LocalDate(2020, 7, 1);
const start = new DateTime(2020, 7, 1, 9, 0, "Europe/Paris");

for (const zone of HOST_ZONES) {
  test(`mysql2's execute needs text for a date, and a Date for an instant, in ${zone}`, async (t) => {
    useHostZone(t, zone);
    const connection = await mysql.createConnection({ uri, timezone: "Z", dateStrings: ["DATE"] });
    t.after(() => connection.end());
    await connection.query("create temporary table visits (day date, start datetime(3))");
    await connection.execute("insert into visits values (?, ?)", [day.toString(), start.toDate()]);
    const find = async (method, value) => (await connection[method]("select * from visits where day = ?", [value]))[0];

    const [row] = await find("execute", day.toString());
    assert.deepEqual([LocalDate.parse(row.day), new DateTime(row.start, "Europe/Paris")], [day, start]);
    assert.deepEqual(await find("query", day), [row]);
    assert.deepEqual(await find("execute", day), []);
  });

  test(`Sequelize needs text or a Date, and stores no other day for a value, in ${zone}`, async (t) => {
    useHostZone(t, zone);
    assert.deepEqual(
      [moment(day.toString()).format("YYYY-MM-DD"), moment(start.toDate()).valueOf()],
      ["2020-07-01", start.getMillis()],
    );

    const sequelize = new Sequelize(uri, { logging: false });
    t.after(() => sequelize.close());
    const Visit = sequelize.define("Visit", { day: DataTypes.DATEONLY, start: DataTypes.DATE(3) });
    await Visit.sync({ force: true });
    await assert.rejects(Visit.create({ day }), /Invalid date/);
    await Visit.create({ day: day.toString(), start: start.toDate() });
    const found = await Visit.findOne({ where: { day: day.toString() } });
    assert.deepEqual([LocalDate.parse(found.day), new DateTime(found.start, "Europe/Paris")], [day, start]);
  });
}
