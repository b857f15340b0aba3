package dev.switchback.projection.frame;

/** The sky's colours. The exported {@code Sky} says what each field means. */
public final class SkyGradient {
  public float horizonY;
  public float zenithY;
  public int horizon;
  public int zenith;
  public int steps;
}
