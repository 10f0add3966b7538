import "./live.js";
import { watch } from "./socket.js";
import { showPanel } from "./view/panel_view.js";

watch("scene", ({ dataset }) => showPanel(document, JSON.parse(dataset.scene)));
