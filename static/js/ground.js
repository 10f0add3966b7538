// A seat on the ground beside the line.

import "./hands.js";
import "./live.js";
import "./window.js";
