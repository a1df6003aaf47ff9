import type { Box } from "@geo/core";
import { addProtocol, type AddLayerObject, Map as MapLibre, NavigationControl, Popup, ScaleControl } from "maplibre-gl";
import type { Slot } from "../workbench.js";
import { ask } from "./ask.js";

/** Bottom first. The page's style sheet has the same colours. */
const LOOKS: Record<Slot, { fill: string; opacity: number; line: string; width: number }> = {
  world: { fill: "#fbfaf6", opacity: 1, line: "#cfd3d0", width: 0.7 },
  a: { fill: "#2f6fde", opacity: 0.3, line: "#2f6fde", width: 1.2 },
  b: { fill: "#e08a1e", opacity: 0.14, line: "#e08a1e", width: 1.2 },
  result: { fill: "#0f9d7a", opacity: 0.5, line: "#08654f", width: 1.6 },
};
const SLOTS = Object.keys(LOOKS) as Slot[];
const layerIds = (slot: Slot): string[] => ["fill", "line", "circle"].map((type) => `${slot}-${type}`);

addProtocol("geo", async ({ url }) => {
  const [slot, , z, x, y] = url.slice("geo://".length).split("/");
  const bytes = await ask("tile", slot as Slot, { z: Number(z), x: Number(x), y: Number(y) });
  return { data: bytes?.buffer ?? new ArrayBuffer(0) };
});

function layersOf(slot: Slot): AddLayerObject[] {
  const { fill, opacity, line, width } = LOOKS[slot];
  const from = { source: slot, "source-layer": "shapes" };
  const [fillId, lineId, circleId] = layerIds(slot);
  return [
    {
      ...from,
      id: fillId,
      type: "fill",
      filter: ["==", "$type", "Polygon"],
      paint: { "fill-color": fill, "fill-opacity": opacity },
    },
    {
      ...from,
      id: lineId,
      type: "line",
      layout: { "line-join": "round" },
      paint: { "line-color": line, "line-width": width },
    },
    {
      ...from,
      id: circleId,
      type: "circle",
      filter: ["==", "$type", "Point"],
      paint: { "circle-color": line, "circle-radius": 4, "circle-stroke-color": "#fff", "circle-stroke-width": 1.5 },
    },
  ];
}

/** The map, with a source of tiles for each slot. */
export class View {
  private readonly map: MapLibre;
  private revision = 0;
  readonly ready: Promise<unknown>;

  constructor(container: HTMLElement, onError: (error: Error) => void) {
    const map = (this.map = new MapLibre({
      container,
      style: {
        version: 8,
        sources: {},
        layers: [{ id: "sea", type: "background", paint: { "background-color": "#e2eaee" } }],
      },
      attributionControl: { compact: false, customAttribution: "Natural Earth · MapLibre" },
    }));
    map.addControl(new NavigationControl({ showCompass: false })).addControl(new ScaleControl());
    map.on("error", ({ error }) => onError(new Error(error.message)));
    map.on("dataloading", () => (container.ariaBusy = "true"));
    map.on("idle", () => (container.ariaBusy = "false"));
    map.on("click", ({ point, lngLat }) => {
      const properties = map
        .queryRenderedFeatures(point)
        .map((found) => Object.entries(found.properties))
        .find((list) => list.length > 0);
      if (properties) new Popup().setLngLat(lngLat).setDOMContent(tableOf(properties)).addTo(map);
    });
    this.ready = Promise.resolve(map.once("load"));
  }

  /** Draws what a slot holds now. */
  show(slot: Slot): void {
    const { map } = this;
    this.hide(slot);
    map.getContainer().ariaBusy = "true";
    map.addSource(slot, { type: "vector", tiles: [`geo://${slot}/${this.revision++}/{z}/{x}/{y}`] });
    const above = SLOTS.slice(SLOTS.indexOf(slot) + 1).find((other) => map.getSource(other));
    for (const layer of layersOf(slot)) map.addLayer(layer, above && layerIds(above)[0]);
  }

  hide(slot: Slot): void {
    if (!this.map.getSource(slot)) return;
    for (const id of layerIds(slot)) this.map.removeLayer(id);
    this.map.removeSource(slot);
  }

  fit([west, south, east, north]: Box): void {
    const onMap = (lat: number): number => Math.max(-85, Math.min(85, lat));
    this.map.fitBounds([west, onMap(south), east, onMap(north)], { padding: 48, maxZoom: 17, animate: false });
  }
}

function tableOf(entries: [string, unknown][]): HTMLElement {
  const table = document.createElement("table");
  for (const entry of entries) {
    const row = table.insertRow();
    for (const text of entry) row.insertCell().textContent = String(text);
  }
  return table;
}
