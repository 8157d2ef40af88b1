import "zonetime/strict";
import "./strict-required.cjs";
