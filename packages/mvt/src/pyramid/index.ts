export { packWeight } from "./pack.js";
export { createPacker, type Packer, type PackerOptions } from "./packer.js";
export { createPyramid, type Piece, type Pyramid, type PyramidOptions, type PyramidTile } from "./pyramid.js";
export type { LayerSurvey, Survey } from "./survey.js";
