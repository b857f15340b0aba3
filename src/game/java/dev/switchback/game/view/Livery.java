package dev.switchback.game.view;

/**
 * A car's two colours, as ARGB.
 *
 * @param stripes 0 for a plain car
 */
public record Livery(int body, int stripes) {
  /** The second colour, or on a plain car the first. */
  public int accent() {
    return stripes == 0 ? body : stripes;
  }
}
