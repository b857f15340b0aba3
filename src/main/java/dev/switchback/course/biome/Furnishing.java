package dev.switchback.course.biome;

/** The pieces of furniture that stand on the ground, where a car might reach them. */
public enum Furnishing {
  CHEVRON(200 / 260.0),
  BEND(0.55),
  HAIRPIN(0.55),
  TWO_WAY(0.55),
  GRANDSTAND(880 / 480.0),
  FLOODLIGHT(0.25),
  FLAG(0.2),
  START,
  CHECKPOINT,
  FINISH,
  PYLON,
  PORTAL,
  HILL,
  DECK,
  FORK_NOSE,
  /** A leg of the gantry before a fork. */
  FORK_POST;

  /** Width over height, whatever the engine's picture of it is; 0 if the road sets its width. */
  public final double aspect;

  Furnishing() {
    this(0);
  }

  Furnishing(double aspect) {
    this.aspect = aspect;
  }

  /** Whether it stands across the road or in it, and not beside it. */
  public boolean isAstride() {
    return aspect == 0;
  }
}
