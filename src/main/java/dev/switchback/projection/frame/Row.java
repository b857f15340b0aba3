package dev.switchback.projection.frame;

import dev.switchback.road.Paving;

/** One row of ground. The exported {@code Rows} says what each field means. */
public final class Row {
  /** One side of one row. */
  public static final class Half {
    public float edge;
    public float slope;
    public float metresPerPixel;
    public float kerbReach;
    public float vergeReach;
    public float groundReach;
    public float rimReach;
    public float surfReach;
    public float end;
    public float shadow;
    public int kerb;
    public int rim;
    public int outer;

    void stretch(float factor) {
      edge *= factor;
      slope *= factor;
      metresPerPixel /= factor;
      shadow *= factor;
    }
  }

  public final Half left = new Half();
  public final Half right = new Half();
  public float depth;
  public float spread;
  public float haze;
  public float dashes;
  public float wear;
  public float wearShift;
  public int lanes;
  public int oncomingLanes;
  public int road;
  public int verge;
  public int ground;
  public int light;
  public Paving paving = Paving.TARMAC;
  public int grain;
  public float along;
  public float span;

  /**
   * Starts a row of the other branch from the same row of the road. It leaves the halves, the
   * paving and the oncoming lanes to be filled in.
   */
  public void copyMiddle(Row other) {
    depth = other.depth;
    spread = other.spread;
    haze = other.haze;
    dashes = other.dashes;
    wear = other.wear;
    wearShift = other.wearShift;
    lanes = other.lanes;
    road = other.road;
    verge = other.verge;
    ground = other.ground;
    light = other.light;
  }
}
