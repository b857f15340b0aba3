package dev.switchback.projection;

import dev.switchback.road.Paving;
import dev.switchback.road.Side;
import dev.switchback.support.Colours;
import java.util.Arrays;

/**
 * The ground as a table with one entry for each row of pixels, from {@link #top} to the bottom of
 * the frame. Each row holds one span of road, with {@link Band bands} on either side. Stripes are
 * already filtered into the colours, which are unlit: pass them through {@link #shade}.
 */
public final class Rows {
  /** One side of one row. */
  static final class Half {
    float edge;
    float slope;
    float metresPerPixel;
    float kerbReach;
    float vergeReach;
    float groundReach;
    float rimReach;
    float surfReach;
    float end;
    float shadow;
    int kerb;
    int rim;
    int outer;
  }

  /** One row. */
  static final class Entry {
    final Half left = new Half();
    final Half right = new Half();
    float depth;
    float spread;
    float haze;
    float dashes;
    float wear;
    float wearShift;
    int lanes;
    int oncomingLanes;
    int road;
    int verge;
    int ground;
    int light;
    Paving paving = Paving.TARMAC;
    int grain;
    float along;
    float span;

    /**
     * Starts a row of the other branch from the same row of the road. It leaves the halves, the
     * paving and the oncoming lanes to be filled in.
     */
    void copyMiddle(Entry other) {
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

  private Entry[] entries = new Entry[0];
  int top;
  int bottom;
  int line;
  int centreLine;
  boolean hard;
  int hazeColour;
  int shadowColour;
  boolean detailed;
  float headlights;
  float focalLength;

  Rows() {}

  void clear(int height) {
    int had = entries.length;
    if (had < height) {
      entries = Arrays.copyOf(entries, height);
      for (int y = had; y < height; y++) {
        entries[y] = new Entry();
      }
    }
    top = height;
    bottom = height;
  }

  /** Takes from another table all that is the same for every row. */
  void copyConstants(Rows other) {
    line = other.line;
    centreLine = other.centreLine;
    hard = other.hard;
    hazeColour = other.hazeColour;
    shadowColour = other.shadowColour;
    headlights = other.headlights;
    focalLength = other.focalLength;
    detailed = other.detailed;
  }

  Entry entry(int y) {
    return entries[y];
  }

  private Half half(int y, Side side) {
    return side == Side.LEFT ? entries[y].left : entries[y].right;
  }

  /** The highest row of ground; the frame's height if there is none. */
  public int top() {
    return top;
  }

  /** The row below the last: the frame's height, except for {@link Frame#branch}. */
  public int bottom() {
    return bottom;
  }

  /** Metres from the camera to the ground in a row, along the line of sight. */
  public float depth(int y) {
    return entries[y].depth;
  }

  /** The pixels that a metre covers at a depth of one metre. */
  public float focalLength() {
    return focalLength;
  }

  /** The column of the road's edge, at the middle of a row. */
  public float edge(int y, Side side) {
    return half(y, side).edge;
  }

  /** How many columns the edge moves right for each row down; for anti-aliasing. */
  public float slope(int y, Side side) {
    return half(y, side).slope;
  }

  /** How much that slope grows with each column to the right. */
  public float spread(int y) {
    return entries[y].spread;
  }

  /** The metres across the road that one pixel covers beside an edge. */
  public float metresPerPixel(int y, Side side) {
    return half(y, side).metresPerPixel;
  }

  /**
   * The metres beyond the edge at which a band ends. They never shrink outward; the last is
   * infinite.
   */
  public float reach(int y, Side side, Band band) {
    Half half = half(y, side);
    return band == Band.KERB
        ? half.kerbReach
        : band == Band.VERGE
            ? half.vergeReach
            : band == Band.GROUND
                ? half.groundReach
                : band == Band.RIM
                    ? half.rimReach
                    : band == Band.SURF ? half.surfReach : Float.POSITIVE_INFINITY;
  }

  /**
   * The metres beyond the edge at which a row ends, and the land's facets take over. It is infinite
   * where the ground is flat.
   */
  public float end(int y, Side side) {
    return half(y, side).end;
  }

  /** The column at which a row {@link #end ends}. */
  float endColumn(int y, Side side) {
    return edge(y, side) + side.sign() * end(y, side) / metresPerPixel(y, side);
  }

  /** Whether the scene has land. Without it no row has an {@link #end}, wear or a shadow. */
  public boolean detailed() {
    return detailed;
  }

  /** How dark the two wheel tracks in each lane are, from 0 to 1. */
  public float wear(int y) {
    return entries[y].wear;
  }

  /** How far right of the middle of a lane those tracks run, as a share of its width. */
  public float wearShift(int y) {
    return entries[y].wearShift;
  }

  /**
   * The column to which the land on one side throws its shadow. With no shadow it is infinitely far
   * to that side.
   */
  public float shadow(int y, Side side) {
    return half(y, side).shadow;
  }

  /** The colour that multiplies what lies in such a shadow. */
  public int shadowColour() {
    return shadowColour;
  }

  /** The unlit colour of a band. */
  public int colour(int y, Side side, Band band) {
    Half half = half(y, side);
    return band == Band.KERB
        ? half.kerb
        : band == Band.VERGE
            ? entries[y].verge
            : band == Band.GROUND
                ? entries[y].ground
                : band == Band.RIM ? half.rim : band == Band.SURF ? foam(half) : half.outer;
  }

  private int foam(Half half) {
    return hard ? line : Colours.mix(half.outer, Colours.WHITE, 0.75);
  }

  /** The unlit colour of the road. */
  public int road(int y) {
    return entries[y].road;
  }

  /** The number of equal lanes between the edges. */
  public int lanes(int y) {
    return entries[y].lanes;
  }

  /**
   * How many of them lie left of a centre line, which is double and solid; 0 where there is none.
   */
  public int oncomingLanes(int y) {
    return entries[y].oncomingLanes;
  }

  /** The unlit colour of the road's markings, where the {@link #paving} has none of its own. */
  public int line() {
    return line;
  }

  /** The same for a centre line. */
  public int centreLine() {
    return centreLine;
  }

  /** A row's surface and markings. */
  public Paving paving(int y) {
    return entries[y].paving;
  }

  /** The unlit colour of the stones in dirt, or of the joints between cobbles. */
  public int grain(int y) {
    return entries[y].grain;
  }

  /** Metres along the road to a row, from 0 up to 48 and round again, for drawing a pattern. */
  public float along(int y) {
    return entries[y].along;
  }

  /** The metres of road that pass through a row in one frame. A finer pattern would strobe. */
  public float span(int y) {
    return entries[y].span;
  }

  /** How much of a row the lines between lanes cover, from 0 to 1. */
  public float dashes(int y) {
    return entries[y].dashes;
  }

  /** The light that falls on a row. */
  public int light(int y) {
    return entries[y].light;
  }

  /** How much of a row is lost in the haze, from 0 to 1. */
  public float haze(int y) {
    return entries[y].haze;
  }

  /** The strength of the headlights' beam, from 0 to 1. {@link #shade} leaves it out. */
  public float headlights() {
    return headlights;
  }

  /** An unlit colour as it appears in a row, with light and haze. */
  public int shade(int y, int colour) {
    return Colours.mix(Colours.multiply(colour, light(y)), hazeColour, haze(y));
  }
}
