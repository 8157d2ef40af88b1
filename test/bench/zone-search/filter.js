const ZONES = Intl.supportedValuesOf("timeZone").map((id) => ({ id, words: id.toLowerCase().replaceAll("_", " ") }));

export default function search(text) {
  const wanted = text.toLowerCase();
  return ZONES.filter(({ words }) => words.includes(wanted)).map(({ id }) => id);
}
