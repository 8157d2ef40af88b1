// A small release, laid out as IANA's is.

export const SMALL_RELEASE = {
  version: "2031b\n",
  europe:
    "# Europe\nRule EU 1981 max - Mar lastSun 1:00u 1:00 S\nRule EU 1996 max - Oct lastSun 1:00u 0 -\nZone Europe/Brussels 0:17:30 - LMT 1880\n\t1:00 EU CE%sT\n",
  backward:
    "Link Europe/Brussels Europe/Amsterdam\nLink Europe/Brussels Europe/Ghent\nLink Europe/Brussels Europe/Lille\nLink Europe/Brussels Holland\n",
  backzone:
    "Zone Europe/Ghent 0:15 - LMT 1880\n1 - CET\nRule Neth 1916 only - May 1 0 0 A\n" +
    "Zone Europe/Amsterdam 0:19:32 Neth %sMT 1937\n1 EU CE%sT\nLink Europe/Amsterdam Holland\n",
  "zone.tab":
    "# Countries\nBE\t+5050+00420\tEurope/Brussels\nFR\t+5038+00304\tEurope/Lille\tthe `$` north\nNL\t+5222+00454\tEurope/Amsterdam\n",
  "zone1970.tab": "BE,NL\t+5050+00420\tEurope/Brussels\n",
  "leap-seconds.list": "#$ 1\n2272060800\t10\t# 1 Jan 1972\n \n2287785600  11\n2303683200\t10\n",
  README: "Zones and links\n",
};

/** A tar entry: a ustar header, then the content in whole blocks. */
export function tarEntry(path, content = "", { type = "0", magic = "ustar", link = "" } = {}) {
  const bytes = Buffer.from(content);
  const header = Buffer.alloc(512);
  header.write(path, 0, 100);
  header.write(`${bytes.length.toString(8).padStart(11, "0")} `, 124);
  header.write(`        ${type}`, 148);
  header.write(link, 157);
  header.write(magic, 257);
  header.write(
    `${header
      .reduce((sum, byte) => sum + byte)
      .toString(8)
      .padStart(6, "0")}\0`,
    148,
  );
  return Buffer.concat([header, bytes, Buffer.alloc(-bytes.length & 511)]);
}

/** `extra` are entries to put before the files. */
export function tar(files, ...extra) {
  return Buffer.concat([...extra, ...Object.entries(files).map((file) => tarEntry(...file)), Buffer.alloc(1024)]);
}
