import { AdapterLuxon } from "@mui/x-date-pickers/AdapterLuxon";

export default new AdapterLuxon({ locale: "en-GB" });
