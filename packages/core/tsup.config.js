import { library } from "@geo/config/tsup";

/**
 * Members of the sweep's own classes, which no other package can reach. A user's minifier cannot know that, so the
 * build shortens them. `#private` would do it too, but older targets turn that into a WeakMap lookup.
 */
const INTERNAL = `addToFan allocate allocated anchor arrivalSlot arrivals begin bucketEnd bucketOf build child
  copyOnce deal dealt descend events exactOrder faceAbove facesMet fan free hasGuessed hasRounded heap
  heldBy insertAbove interpolate isDueBefore isLonePoint isStopped label labels lastRoundedX link
  linkTo meets mergeFan parent precedes priority random renamed rotateUp selector setPiece slotBelow
  sorter used waiting watch weld welded welder`;

export default {
  ...library({
    index: "src/index.ts",
    earth: "src/earth/index.ts",
    kernel: "src/kernel/index.ts",
    // Not exported. As an entry it gets a chunk of its own, so that only its users bundle GeographicLib.
    geodesic: "src/earth/geodesic.ts",
  }),
  esbuildOptions: (options) => void (options.mangleProps = new RegExp(`^(${INTERNAL.split(/\s+/).join("|")})$`)),
};
