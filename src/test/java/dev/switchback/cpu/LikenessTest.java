package dev.switchback.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.GlTestBase;
import dev.switchback.Pictures;
import dev.switchback.game.platform.Picture;
import dev.switchback.projection.Frame;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The two renderers give the same picture. {@code -Dlikeness.height=720} compares larger ones. */
class LikenessTest extends GlTestBase {
  private static final int FRAMES = 240;
  private static final int HEIGHT = Integer.getInteger("likeness.height", 270);
  private static final int WIDTH = HEIGHT * 16 / 9;

  @Test
  void noFrameDiffersByOverALevelAndAHalfOrInOneOfTwoHundredPixelsByATenth() {
    SampleFrames frames = new SampleFrames();
    CpuRenderer cpu = new CpuRenderer();
    Picture ours = new Picture(WIDTH, HEIGHT);
    for (int number = 0; number < FRAMES; number++) {
      Frame frame = frames.get(number, WIDTH, HEIGHT);
      Picture theirs = draw(frame);
      cpu.render(frame, ours.pixels());
      assertThat(Pictures.difference(ours, theirs)).as("frame %d", number).isLessThan(1.5);
      assertThat(unlikeShare(ours, theirs)).as("frame %d", number).isLessThan(0.005);
    }
  }

  /** The share of pixels in which any channel differs by over a tenth. */
  static double unlikeShare(Picture first, Picture second) {
    int[] a = first.pixels(), b = second.pixels();
    return (double) IntStream.range(0, a.length).filter(i -> isUnlike(a[i], b[i])).count()
        / a.length;
  }

  private static boolean isUnlike(int first, int second) {
    int most = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      most = Math.max(most, Math.abs((first >>> shift & 255) - (second >>> shift & 255)));
    }
    return most > 25;
  }
}
