import { AdapterZonetime } from "../../../dist/mui.node.js";

// The peers' weeks start on Monday in this locale too.
export default new AdapterZonetime({ locale: "en-GB" });
