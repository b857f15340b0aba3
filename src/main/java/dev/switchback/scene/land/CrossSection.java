package dev.switchback.scene.land;

import dev.switchback.course.land.Profile;

/** A profile of the land with its colours. It is reused, to avoid allocation. */
public final class CrossSection extends Profile {
  /** Each strip's colour where it is gentle. */
  public final int[] cover = new int[POINTS];

  /** Each strip's colour where it is steep. */
  public final int[] rock = new int[POINTS];

  /** The colour of the ground beyond the draw distance. */
  public int farColour;
}
