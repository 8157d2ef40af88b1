// What both libraries are given while they answer.

/** 2024-11-02T17:45:12.345-07:00, the evening before the clocks go back in the default zone. */
export const NOW = 1_730_594_712_345;

export const ZONES = [
  "America/Los_Angeles",
  "America/New_York",
  "America/Sao_Paulo",
  "America/St_Johns",
  "America/Havana",
  "America/Juneau",
  "Europe/London",
  "Europe/Dublin",
  "Europe/Amsterdam",
  "Africa/Casablanca",
  "Africa/Monrovia",
  "Asia/Tehran",
  "Asia/Kathmandu",
  "Australia/Lord_Howe",
  "Pacific/Apia",
  "Pacific/Kwajalein",
  "Antarctica/Troll",
];
