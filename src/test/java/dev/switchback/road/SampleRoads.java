package dev.switchback.road;

/** Roads that several tests use. */
public final class SampleRoads {
  /** Level and endless, with the default width and lanes. */
  public static final Road STRAIGHT = distance -> 0;

  private SampleRoads() {}
}
