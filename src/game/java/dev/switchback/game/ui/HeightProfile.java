package dev.switchback.game.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.road.Track;
import dev.switchback.scene.Sprite;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A track's heights from start to finish, as a wide sprite. */
public final class HeightProfile {
  /** The sprite's width over its height. */
  public static final int ASPECT = 6;

  private static final int POINTS = 300;
  private static final int HEIGHT = 200;
  private static final int WIDTH = ASPECT * HEIGHT;
  private static final int MARGIN = 14;

  /** The picture spans at least this many metres of height, so that low hills look low. */
  private static final double MIN_SPAN = 30;

  public final Sprite sprite;

  /** From the lowest point to the highest, in metres. */
  public final double span;

  public HeightProfile(Track track) {
    double[] heights =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(i -> track.height(track.length() * i / POINTS))
            .toArray();
    double lowest = Arrays.stream(heights).min().orElseThrow();
    span = Arrays.stream(heights).max().orElseThrow() - lowest;
    double scale = (HEIGHT - 3 * MARGIN) / Math.max(MIN_SPAN, span);
    String line =
        IntStream.rangeClosed(0, POINTS)
            .mapToObj(
                i ->
                    i * WIDTH / POINTS
                        + " "
                        + (float) (HEIGHT - 2 * MARGIN - (heights[i] - lowest) * scale))
            .collect(Collectors.joining("L", "M", ""));
    String svg =
        ("<svg viewBox='0 0 " + WIDTH + " " + HEIGHT + "'>")
            + ("<path d='" + line + "V" + HEIGHT + "H0Z' fill='#fff' fill-opacity='0.3'/>")
            + ("<path d='" + line + "' fill='none' stroke='#fff' stroke-width='6'/></svg>");
    sprite = Sprite.decode("profile", svg.getBytes(UTF_8), 640);
  }
}
