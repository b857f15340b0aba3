package dev.switchback.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.GlTestBase;
import dev.switchback.Pictures;
import dev.switchback.game.platform.Picture;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({"1, 0, false", "1, 0, true", "0.125, 0.1, false"})
  void glowingLinesAndNarrowPixelsAreAlikeToo(double pixelAspect, double lean, boolean retro) {
    Theme neon = Theme.builtIn("desert").recoloured("road = { glow = 1, line = '#20f0ff' }");
    Scene scene = Scene.of(Recipe.tour().withSeed(1).build(), neon, 1).withLand();
    Camera camera = new Camera().distance(900).pixelAspect(pixelAspect).lean(lean).retro(retro);
    Frame frame =
        new Projector(scene)
            .project(camera, new Conditions().hour(23), (int) (320 / pixelAspect), 240);
    Picture ours = new Picture(frame.width(), frame.height());
    Picture theirs = draw(frame);
    new CpuRenderer().render(frame, ours.pixels());
    assertThat(Pictures.difference(ours, theirs)).isLessThan(1.5);
    assertThat(unlikeShare(ours, theirs)).isLessThan(0.005);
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
