package dev.switchback.projection;

/** A gradient from the horizon up, with the sun and its glow. Below the horizon it keeps the horizon's colour. */
public final class Sky {
  float horizonY;
  float zenithY;
  float sunX;
  float sunY;
  float sunRadius;
  int horizon;
  int zenith;
  int sun;
  int glow;

  Sky() {}

  /** The row of the horizon. */
  public float horizonY() { return horizonY; }

  /** The row, perhaps off the top, by which the sky has the zenith's colour. */
  public float zenithY() { return zenithY; }

  /** The colour at the horizon, which is also that of the haze. */
  public int horizon() { return horizon; }

  /** The colour overhead. */
  public int zenith() { return zenith; }

  /** The column of the sun's centre. */
  public float sunX() { return sunX; }

  /** The row of the sun's centre. */
  public float sunY() { return sunY; }

  /** The sun's radius in pixels. */
  public float sunRadius() { return sunRadius; }

  /** The colour of the sun's disc; its alpha is 0 when the sun is hidden. */
  public int sun() { return sun; }

  /** The colour of the glow round the sun; its alpha is the strength at the centre. */
  public int glow() { return glow; }
}
