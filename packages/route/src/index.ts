export { createNetwork, createSphericalNetwork } from "./create.js";
export type { Direction, Leg, Network, NetworkOptions, Road, Roads, Route, Snap, SnapOptions } from "./types.js";
