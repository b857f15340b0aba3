package dev.switchback.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.Processes;
import dev.switchback.kit.Typeface;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.Paving;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.scene.theme.PlainSprites;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The bytes of a few frames, on every JVM. Their sprites are painted by formulas, so art does not
 * change them. A change to drawing or to the land does: look at the pictures, and run {@link #main}
 * for new pins.
 */
class PixelPinsTest {
  private static final String PINS = "5bca50 47cfd1ed f11d1ffd 64861580 cdc69627 65ff5993";

  private static final String THEME =
      """
      version = 2
      sky = { zenith = "#2040c0", horizon = "#ffa0c0" }
      road = { colours = ["#606070", "#505060"], kerb = ["#ffffff", "#2040c0"] }
      ground = { colours = ["#10a040", "#008030"], verge = "#c0a060" }
      """;

  @Test
  void theBytesAreThoseThatWerePinned() {
    assertThat(hashes()).isEqualTo(PINS);
  }

  /** The other JVM never compiles a loop to vector instructions. */
  @Test
  void anotherJvmGivesTheSame() throws Exception {
    List<String> javas = Processes.javas();
    List<String> command = Processes.main(javas.get(javas.size() - 1), PixelPinsTest.class);
    assertThat(Processes.run(Map.of(), command).out().strip()).isEqualTo(PINS);
  }

  public static void main(String[] args) {
    System.out.println(hashes());
  }

  private static String hashes() {
    Scene scene =
        Scene.of(Recipe.tour().withSeed(1).build(), Theme.parse(THEME, Map.of()), 1).bare();
    List<Scene> scenes =
        List.of(
            scene,
            scene.withLand(),
            scene.paved(at -> at % 40 < 20 ? Paving.DIRT : Paving.COBBLES));
    CpuRenderer renderer = new CpuRenderer();
    int[] pixels = new int[320 * 180];
    return IntStream.range(0, 6)
        .mapToObj(
            i -> {
              renderer.render(frame(scenes.get(i % 3), i), pixels);
              return Integer.toHexString(Arrays.hashCode(pixels));
            })
        .collect(Collectors.joining(" "));
  }

  private static Frame frame(Scene scene, int number) {
    double at = 2850 - 400 * number;
    Placements own = new Placements();
    own.add(PlainSprites.DISC, at + 14, -3, 3).tint(0xffff8040).roll(number);
    own.add(PlainSprites.GLOW, at + 12, -1, 4);
    own.add(PlainSprites.CHEQUERS, at + 4, 7, 2).width(6).length(60);
    Camera camera = new Camera().distance(at).lean(0.02 * (number - 2)).retro(number == 5);
    Frame frame =
        new Projector(scene).project(camera, new Conditions().hour(12 + 2 * number), own, 320, 180);
    Typeface.pixel().draw(frame, "PIN", 16, 10, 30, 0xc0ffff00);
    return frame;
  }
}
