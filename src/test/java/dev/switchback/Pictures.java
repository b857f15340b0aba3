package dev.switchback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.platform.Picture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;

/** Judgements of pictures, for tests. */
public final class Pictures {
  private Pictures() {}

  /** The mean difference of a channel, from 0 to 255. */
  public static double difference(Picture first, Picture second) {
    long sum = 0;
    for (int y = 0; y < first.height(); y++) {
      for (int x = 0; x < first.width(); x++) {
        sum += difference(first.at(x, y), second.at(x, y));
      }
    }
    return (double) sum / (3.0 * first.width() * first.height());
  }

  /** The sum of the differences of red, green and blue. */
  public static int difference(int first, int second) {
    return Math.abs((first >> 16 & 255) - (second >> 16 & 255))
        + Math.abs((first >> 8 & 255) - (second >> 8 & 255))
        + Math.abs((first & 255) - (second & 255));
  }

  /** Checks that a file is a real scene: hundreds of colours, and not a blank or a gradient. */
  public static BufferedImage assertScene(Path file) throws IOException {
    BufferedImage image = ImageIO.read(file.toFile());
    assertThat(colours(image)).as("the colours in %s", file).isGreaterThan(1500);
    return image;
  }

  public static long colours(BufferedImage image) {
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .distinct()
        .count();
  }
}
