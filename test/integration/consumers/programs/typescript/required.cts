import { DateTimeZone } from "zonetime";

export const zone = DateTimeZone.forID("Asia/Tokyo");
