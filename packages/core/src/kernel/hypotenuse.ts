/** `Math.hypot`, which is slow, only where the squares would overflow or underflow. */
export function hypotenuse(dx: number, dy: number): number {
  const squared = dx * dx + dy * dy;
  return (squared > 1e-290 && squared < Infinity) || (dx === 0 && dy === 0) ? Math.sqrt(squared) : Math.hypot(dx, dy);
}
