package dev.switchback.road.endless;

/** The rise and fall of a region. */
interface Profile {
  /** The height at so many metres from the region's start. */
  double height(double along);
}
