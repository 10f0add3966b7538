// The seat of someone who is walking under warning lights.

import "./live.js";
import { watch } from "./socket.js";
import { showWalkway } from "./view/walkway_view.js";

watch("scene", ({ dataset }) => showWalkway(document, JSON.parse(dataset.scene)));
