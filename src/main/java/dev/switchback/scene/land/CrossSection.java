package dev.switchback.scene.land;

import dev.switchback.course.land.Profile;

/** A profile of the land with its colours. Filled again and again. */
public final class CrossSection extends Profile {
  /** Each strip's colour where it is gentle, and where it is steep. */
  public final int[] cover = new int[POINTS], rock = new int[POINTS];

  /** The colour of the ground beyond the draw distance. */
  public int farColour;
}
