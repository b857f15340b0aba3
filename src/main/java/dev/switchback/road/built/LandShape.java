package dev.switchback.road.built;

/** The kinds of cross-section that the land beside a road can have; docs/themes.md shows each. */
public enum LandShape {
  PLAIN,
  BANK,
  DALE,
  HILLSIDE,
  CUTTING,
  CLIFF,
  TERRACES,
  BEACH,
  DROP,
  VALLEY,
  GORGE,
  VIADUCT,
  STEPS,
  PADDIES
}
