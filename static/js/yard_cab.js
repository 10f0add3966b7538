// The driver's seat in a yard.

import "./levers.js";
import "./yard.js";
