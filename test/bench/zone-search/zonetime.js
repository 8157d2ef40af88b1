import { ZoneCatalog } from "../../helpers/built-package.js";

export default (text) => ZoneCatalog.search(text);
