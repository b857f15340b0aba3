package dev.switchback.cpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.switchback.BadInputException;
import dev.switchback.Pictures;
import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;

/** What a host can rely on. */
@Timeout(60)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CpuRendererTest {
  private static final int WIDTH = 240, HEIGHT = 135;
  private static final long MB = 1_000_000;

  private final SampleFrames frames = new SampleFrames();
  private final CpuRenderer renderer = new CpuRenderer();

  private static int[] draw(CpuRenderer with, Frame frame) {
    int[] pixels = new int[frame.width() * frame.height()];
    with.render(frame, pixels);
    return pixels;
  }

  private static Sprite plain(int side, int colour, AtomicInteger paintings) {
    return Sprite.painted(
        side,
        side,
        (width, height) -> {
          paintings.incrementAndGet();
          return IntStream.range(0, width * height).map(i -> colour).toArray();
        });
  }

  @Test
  void theBytesDependOnNeitherThreadsNorBudgetNorEarlierFrames() {
    ExecutorService pool = Executors.newFixedThreadPool(3);
    try {
      CpuRenderer other = new CpuRenderer(pool, 4);
      other.atlasBudget(2 * MB);
      for (int number = 0; number < 12; number++) {
        draw(other, number == 1 ? frames.get(0, 640, 480) : frames.get(number + 1, 97, 31));
        Frame frame = frames.get(number, WIDTH, HEIGHT);
        assertThat(draw(other, frame)).as("frame %d", number).isEqualTo(draw(renderer, frame));
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void anExecutorThatRunsNothingOrRefusesOnlyMakesItSlower() {
    Frame frame = frames.get(1, WIDTH, HEIGHT);
    List<Runnable> late = new ArrayList<>();
    int[] pixels = draw(new CpuRenderer(late::add, 3), frame);
    assertThat(late).hasSize(2);
    late.forEach(Runnable::run);
    assertThat(pixels).isEqualTo(draw(renderer, frame));
    ExecutorService shutDown = Executors.newSingleThreadExecutor();
    shutDown.shutdown();
    assertThat(draw(new CpuRenderer(shutDown, 2), frame)).isEqualTo(pixels);
  }

  @Test
  void itDrawsAtAnOffsetAndAStrideAndNowhereElse() {
    Frame frame = frames.get(2, WIDTH, HEIGHT);
    int[] alone = draw(renderer, frame);
    int[] page = new int[300 * 150];
    Arrays.fill(page, 7);
    renderer.render(frame, page, 5 * 300 + 11, 300);
    assertThat(page)
        .isEqualTo(
            IntStream.range(0, page.length)
                .map(
                    i -> {
                      int x = i % 300 - 11, y = i / 300 - 5;
                      return x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT ? alone[y * WIDTH + x] : 7;
                    })
                .toArray());
    assertThat(Arrays.stream(alone).allMatch(argb -> argb >>> 24 == 255)).isTrue();
  }

  @Test
  void misuseIsNamed() {
    Frame frame = frames.get(2, 10, 10);
    assertThatThrownBy(() -> renderer.render(frame, new int[99]))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("99 pixels", "needs 100");
    assertThatThrownBy(() -> renderer.render(frame, new int[200], 0, 9))
        .hasMessageContaining("the stride is 9");
    assertThatThrownBy(() -> renderer.render(frame, new int[200], -1, 10))
        .hasMessageContaining("the offset is -1");
    assertThatThrownBy(() -> renderer.render(frame, new int[200], 0, Integer.MAX_VALUE))
        .hasMessageContaining("200 pixels");
    assertThatThrownBy(() -> new CpuRenderer(Runnable::run, 0))
        .hasMessageContaining("threads is 0");
    assertThatThrownBy(() -> renderer.png(new Frame())).hasMessageContaining("side is 0");
  }

  @Test
  void aPngHoldsThePixelsAndAnOverlaysTransparency() throws IOException {
    Frame frame = frames.get(3, WIDTH, HEIGHT);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(renderer.png(frame)));
    assertThat(image.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH)).isEqualTo(draw(renderer, frame));
    Frame overlay = new Frame();
    overlay.clear(2, 1);
    overlay.quads().add(Sprite.exact(1, 1, (w, h) -> new int[] {-1}), 0, 0, 1, 1, 0x80ff0000);
    image = ImageIO.read(new ByteArrayInputStream(renderer.png(overlay)));
    assertThat(image.getRGB(0, 0, 2, 1, null, 0, 2)).containsExactly(0x80ff0000, 0);
  }

  /** Forty layers are more than a band's stack holds. */
  @Test
  void translucentLayersBlendAsTheFormulaSaysHoweverManyThereAre() {
    SplittableRandom random = new SplittableRandom(1);
    int[] noise = random.ints(64 * 48).map(i -> i | 0xff000000).toArray();
    Sprite sprite = Sprite.exact(64, 48, (width, height) -> noise.clone());
    for (int layers : new int[] {1, 3, 40}) {
      Frame overlay = new Frame();
      overlay.clear(64, 48);
      int[] tints = random.ints(layers).map(tint -> tint | 0x40000000).toArray();
      Arrays.stream(tints).forEach(tint -> overlay.quads().add(sprite, 0, 0, 64, 48, tint));
      int[] pixels = draw(renderer, overlay);
      for (int i = 0; i < pixels.length; i += 37) {
        int expected = 0;
        for (int shift = 0; shift < 24; shift += 8) {
          double level = 0;
          for (int tint : tints) {
            double colour = (noise[i] >> shift & 255) * (tint >> shift & 255) / 255.0;
            level += (colour - level) * (tint >>> 24) / 255;
          }
          expected |= (int) Math.round(level) << shift;
        }
        assertThat(Pictures.difference(pixels[i], expected)).isLessThanOrEqualTo(6);
      }
    }
  }

  @Test
  void onceItsSpritesArePaintedNoFrameAllocates() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int[] pixels = new int[WIDTH * HEIGHT];
    long[] least = new long[24];
    Arrays.fill(least, Long.MAX_VALUE);
    // The first round paints. The JVM's own work may show in any one of the others.
    for (int round = 0; round < 4; round++) {
      for (int number = 0; number < least.length; number++) {
        Frame frame = frames.get(number, WIDTH, HEIGHT);
        long before = threads.getCurrentThreadAllocatedBytes();
        renderer.render(frame, pixels);
        least[number] = Math.min(least[number], threads.getCurrentThreadAllocatedBytes() - before);
      }
    }
    assertThat(least).containsOnly(0);
  }

  @Test
  void spritesComeAndGoWithinTheBudgetAndArePaintedOnce() {
    CpuRenderer own = new CpuRenderer();
    own.atlasBudget(2 * MB);
    own.paintSpritesFor(720);
    AtomicInteger paintings = new AtomicInteger();
    List<Sprite> sprites =
        IntStream.range(0, 30).mapToObj(i -> plain(104 + 8 * i, ~i, paintings)).toList();
    own.preload(sprites.get(0), 100);
    Frame frame = new Frame();
    SplittableRandom random = new SplittableRandom(2);
    for (int round = 0; round < 200; round++) {
      int shown = round < 30 ? round : random.nextInt(30);
      frame.clear(round % 2 == 0 ? 40 : 500, 450);
      frame.quads().add(sprites.get(shown), -10, -10, 300, 300, -1);
      assertThat(draw(own, frame)[0]).isEqualTo(~shown);
      assertThat(own.atlasBytes()).isLessThanOrEqualTo(2 * MB);
    }
    assertThat(paintings).hasValue(30);
  }

  @Test
  void aFrameThatShowsMoreThanTheBudgetIsDrawnAndTheMemoryComesBack() {
    CpuRenderer own = new CpuRenderer();
    own.atlasBudget(MB);
    Frame frame = new Frame();
    frame.clear(800, 800);
    frame.quads().add(plain(800, -1, new AtomicInteger()), 0, 0, 800, 800, -1);
    assertThat(draw(own, frame)[400 * 800 + 400]).isEqualTo(-1);
    assertThat(own.atlasBytes()).isGreaterThan(2 * MB);
    frame.clear(8, 8);
    IntStream.range(0, 20).forEach(i -> draw(own, frame));
    assertThat(own.atlasBytes()).isLessThan(MB);
  }
}
