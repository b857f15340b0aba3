package dev.switchback.projection;

import dev.switchback.projection.frame.Row;
import dev.switchback.projection.frame.RowTable;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;
import dev.switchback.support.Colours;

/**
 * The ground as a table with one entry for each row of pixels, from {@link #top} to the bottom of
 * the frame. Each row holds one span of road, with {@link Band bands} on either side. Stripes are
 * already filtered into the colours, which are unlit: pass them through {@link #shade}.
 *
 * @since 1.0.0
 */
public final class Rows {
  final RowTable table = new RowTable();

  Rows() {}

  private Row.Half half(int y, Side side) {
    return side == Side.LEFT ? table.entry(y).left : table.entry(y).right;
  }

  /** The highest row of ground; the frame's height if there is none. */
  public int top() {
    return table.top;
  }

  /**
   * The row below the last: the frame's height, except for {@link Frame#branch}.
   *
   * @since 1.1.0
   */
  public int bottom() {
    return table.bottom;
  }

  /** Metres from the camera to the ground in a row, along the line of sight. */
  public float depth(int y) {
    return table.entry(y).depth;
  }

  /** The columns that a metre covers at a depth of one metre. */
  public float focalLength() {
    return table.focalLength;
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
    return table.entry(y).spread;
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
    Row.Half half = half(y, side);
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
   *
   * @since 1.1.0
   */
  public float end(int y, Side side) {
    return half(y, side).end;
  }

  /** The column at which a row {@link #end ends}. */
  float endColumn(int y, Side side) {
    return edge(y, side) + side.sign() * end(y, side) / metresPerPixel(y, side);
  }

  /**
   * Whether the scene has land. Without it no row has an {@link #end}, wear or a shadow.
   *
   * @since 1.1.0
   */
  public boolean detailed() {
    return table.detailed;
  }

  /**
   * How dark the two wheel tracks in each lane are, from 0 to 1.
   *
   * @since 1.1.0
   */
  public float wear(int y) {
    return table.entry(y).wear;
  }

  /**
   * How far right of the middle of a lane those tracks run, as a share of its width.
   *
   * @since 1.1.0
   */
  public float wearShift(int y) {
    return table.entry(y).wearShift;
  }

  /**
   * The column to which the land on one side throws its shadow. With no shadow it is infinitely far
   * to that side.
   *
   * @since 1.1.0
   */
  public float shadow(int y, Side side) {
    return half(y, side).shadow;
  }

  /**
   * The colour that multiplies what lies in such a shadow.
   *
   * @since 1.1.0
   */
  public int shadowColour() {
    return table.shadowColour;
  }

  /** The unlit colour of a band. */
  public int colour(int y, Side side, Band band) {
    Row.Half half = half(y, side);
    return band == Band.KERB
        ? half.kerb
        : band == Band.VERGE
            ? table.entry(y).verge
            : band == Band.GROUND
                ? table.entry(y).ground
                : band == Band.RIM ? half.rim : band == Band.SURF ? foam(half) : half.outer;
  }

  private int foam(Row.Half half) {
    return table.hardPixels ? table.line : Colours.mix(half.outer, Colours.WHITE, 0.75);
  }

  /** The unlit colour of the road. */
  public int road(int y) {
    return table.entry(y).road;
  }

  /** The number of equal lanes between the edges. */
  public int lanes(int y) {
    return table.entry(y).lanes;
  }

  /**
   * How many of them lie left of a centre line, which is double and solid; 0 where there is none.
   *
   * @since 1.1.0
   */
  public int oncomingLanes(int y) {
    return table.entry(y).oncomingLanes;
  }

  /** The unlit colour of the road's markings, where the {@link #paving} has none of its own. */
  public int line() {
    return table.line;
  }

  /**
   * The same for a centre line.
   *
   * @since 1.1.0
   */
  public int centreLine() {
    return table.centreLine;
  }

  /**
   * How far the markings shine by their own light, from 0 to 1. {@link #shade} leaves it out.
   *
   * @since 1.2.0
   */
  public float glow() {
    return table.glow;
  }

  /**
   * A row's surface and markings.
   *
   * @since 1.1.0
   */
  public Paving paving(int y) {
    return table.entry(y).paving;
  }

  /**
   * The unlit colour of the stones in dirt, or of the joints between cobbles.
   *
   * @since 1.1.0
   */
  public int grain(int y) {
    return table.entry(y).grain;
  }

  /**
   * Metres along the road to a row, from 0 up to 48 and round again, for drawing a pattern.
   *
   * @since 1.1.0
   */
  public float along(int y) {
    return table.entry(y).along;
  }

  /**
   * The metres of road that pass through a row in one frame. A finer pattern would strobe.
   *
   * @since 1.1.0
   */
  public float span(int y) {
    return table.entry(y).span;
  }

  /** How much of a row the lines between lanes cover, from 0 to 1. */
  public float dashes(int y) {
    return table.entry(y).dashes;
  }

  /** The light that falls on a row. */
  public int light(int y) {
    return table.entry(y).light;
  }

  /** How much of a row is lost in the haze, from 0 to 1. */
  public float haze(int y) {
    return table.entry(y).haze;
  }

  /** The strength of the headlights' beam, from 0 to 1. {@link #shade} leaves it out. */
  public float headlights() {
    return table.headlights;
  }

  /** An unlit colour as it appears in a row, with light and haze. */
  public int shade(int y, int colour) {
    return Colours.mix(Colours.multiply(colour, light(y)), table.hazeColour, haze(y));
  }
}
