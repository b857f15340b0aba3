package dev.switchback.road;

import static java.util.Objects.requireNonNull;

import dev.switchback.support.Colours;
import dev.switchback.support.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a stretch of road is made of, and the lines that are painted on it. Start from one of the
 * constants. Immutable, so make each once and keep it.
 *
 * <pre>{@code
 * Paving noOvertaking = Paving.TARMAC.withLines(Paving.Lines.DOUBLE).withColour(0xffffc21a);
 * }</pre>
 *
 * @since 1.1.0
 */
public final class Paving {
  /**
   * What the road is made of. The theme gives each its colours.
   *
   * @since 1.1.0
   */
  public enum Surface {
    /** Smooth, in two bands of colour. */
    TARMAC,
    /** Rutted and stony, with ragged edges. */
    DIRT,
    /** Courses of rounded stones. */
    COBBLES
  }

  /**
   * What is painted between each lane and the next.
   *
   * @since 1.1.0
   */
  public enum Lines {
    /** Nothing, not even a two-way road's centre line. */
    NONE,
    /** A broken line. */
    DASHED,
    /** An unbroken line. */
    SOLID,
    /** Two unbroken lines. */
    DOUBLE
  }

  /** Tarmac with dashed lines and edge lines. */
  public static final Paving TARMAC = new Paving(Surface.TARMAC, Lines.DASHED, 0, true);

  /** Dirt with no lines. */
  public static final Paving DIRT = new Paving(Surface.DIRT, Lines.NONE, 0, false);

  /** Cobbles with no lines. */
  public static final Paving COBBLES = new Paving(Surface.COBBLES, Lines.NONE, 0, false);

  private final Surface surface;
  private final Lines lines;
  private final int colour;
  private final boolean edges;

  private Paving(Surface surface, Lines lines, int colour, boolean edges) {
    this.surface = surface;
    this.lines = lines;
    this.colour = colour;
    this.edges = edges;
  }

  /**
   * The same with other lines between its lanes. A two-way road's centre line stays double, or goes
   * with {@code NONE}.
   */
  public Paving withLines(Lines kind) {
    return new Paving(surface, requireNonNull(kind, "lines"), colour, edges);
  }

  /** The same with all its lines in an RGB colour, in place of the theme's. Alpha is ignored. */
  public Paving withColour(int rgb) {
    return new Paving(surface, lines, Colours.BLACK | rgb, edges);
  }

  /** The same with or without a line along each edge. */
  public Paving withEdges(boolean painted) {
    return new Paving(surface, lines, colour, painted);
  }

  /** What it is made of. */
  public Surface surface() {
    return surface;
  }

  /** The lines between its lanes. */
  public Lines lines() {
    return lines;
  }

  /** The colour of its lines as opaque ARGB, or 0 for the theme's. */
  public int colour() {
    return colour;
  }

  /** Whether it has a line along each edge. */
  public boolean edges() {
    return edges;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Paving paving
        && surface == paving.surface
        && lines == paving.lines
        && colour == paving.colour
        && edges == paving.edges;
  }

  @Override
  public int hashCode() {
    return Objects.hash(surface, lines, colour, edges);
  }

  @Override
  public String toString() {
    return Words.lower(surface) + ", lines " + Words.lower(lines) + (edges ? ", edges" : "");
  }
}
