package dev.switchback.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.projection.Frame;
import dev.switchback.projection.FrameDamage;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** No number in a frame can make the renderer throw, hang, or write outside its rectangle. */
class DamagedFramesTest {
  private static final int MARGIN = 3, UNTOUCHED = 0x12345678;

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void nanHugeAndDegenerateQuadsAndRowsStayInsideTheRectangle() {
    SampleFrames frames = new SampleFrames();
    CpuRenderer renderer = new CpuRenderer();
    for (int seed = 0; seed < Integer.getInteger("damaged.frames", 300); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int width = random.nextInt(1, 150), height = random.nextInt(1, 80);
      Frame frame = frames.get(seed % 12, width, height);
      FrameDamage.apply(frame, random);
      int stride = width + 2 * MARGIN;
      int[] page = new int[stride * (height + 2 * MARGIN)];
      Arrays.fill(page, UNTOUCHED);
      renderer.render(frame, page, MARGIN * stride + MARGIN, stride);
      assertThat(
              IntStream.range(0, page.length)
                  .filter(i -> !isWithin(i % stride, width) || !isWithin(i / stride, height))
                  .allMatch(i -> page[i] == UNTOUCHED))
          .as("seed %d", seed)
          .isTrue();
    }
  }

  private static boolean isWithin(int place, int length) {
    return place >= MARGIN && place < MARGIN + length;
  }
}
