package dev.switchback.scene;

/**
 * What a pixel shows, in the mask that {@code CpuRenderer.mask} draws. Numbers above {@link
 * #VEHICLE} are yours, to tell one vehicle or placement from another.
 *
 * @since 1.2.0
 */
public final class Label {
  /** For what a mask leaves out, such as shadows, glare and rain. No pixel has it. */
  public static final int NONE = -1;

  /** The sky, with its clouds and the backdrop on the horizon. */
  public static final int SKY = 0;

  /** The road from edge to edge, with its markings. */
  public static final int ROAD = 1;

  /** The kerbs and the verges. */
  public static final int VERGE = 2;

  /** All other ground, and water. */
  public static final int LAND = 3;

  /** Trees, buildings, signs, rails and tunnels; and a placement that has no label of its own. */
  public static final int SCENERY = 4;

  /** A vehicle that has no label of its own. */
  public static final int VEHICLE = 5;

  private Label() {}
}
