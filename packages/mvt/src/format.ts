// The Mapbox Vector Tile format, version 2.1. A tag is a field's number times 8, plus its wire type.
// No imports here: the bundler inlines only the constants of files that have none.

export const TILE_LAYER = 0x1a;

export const LAYER_NAME = 0x0a;
export const LAYER_FEATURE = 0x12;
export const LAYER_KEY = 0x1a;
export const LAYER_VALUE = 0x22;
export const LAYER_EXTENT = 0x28;
export const LAYER_VERSION = 0x78;

export const FEATURE_ID = 0x08;
export const FEATURE_TAGS = 0x12;
export const FEATURE_TYPE = 0x18;
export const FEATURE_GEOMETRY = 0x22;

export const VALUE_STRING = 0x0a;
export const VALUE_FLOAT = 0x15;
export const VALUE_DOUBLE = 0x19;
export const VALUE_INT = 0x20;
export const VALUE_UINT = 0x28;
export const VALUE_SINT = 0x30;
export const VALUE_BOOL = 0x38;

// A geometry's type is its dimension plus one.
export const POINT = 1;
export const LINE = 2;
export const POLYGON = 3;

// A command is one of these, plus 8 times the number of its repeats.
export const MOVE_TO = 1;
export const LINE_TO = 2;
export const CLOSE_PATH = 7;
