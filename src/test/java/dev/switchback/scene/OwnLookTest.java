package dev.switchback.scene;

import static dev.switchback.road.SampleRoads.STRAIGHT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.BadInputException;
import dev.switchback.cpu.CpuRenderer;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Location;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** New colours, lights, walls, forks and pixels of a host's own. */
class OwnLookTest {
  private static final int WIDTH = 160, HEIGHT = 90;
  private static final int PINK = 0xffff00c0;
  private static final Theme FARMLAND = Theme.builtIn("farmland");
  private static final Sprite NEON =
      Sprite.decode(
          "neon",
          ("<svg viewBox='0 0 4 1'><rect width='4' height='1' fill='#444'/>"
                  + "<g id='lights'><rect width='4' height='1' fill='#ff00c0'/></g></svg>")
              .getBytes(UTF_8),
          64);

  private final CpuRenderer renderer = new CpuRenderer();

  private static Theme farmland(String keys) {
    return Theme.parse("version = 3\nbase = 'farmland'\n" + keys, Map.of("neon", NEON));
  }

  private int[] draw(Scene scene, double hour, Placements own) {
    int[] pixels = new int[WIDTH * HEIGHT];
    Conditions conditions = new Conditions().hour(hour).haze(0).headlights(0);
    renderer.render(
        new Projector(scene).project(new Camera().distance(300), conditions, own, WIDTH, HEIGHT),
        pixels);
    return pixels;
  }

  private int[] draw(Scene scene, double hour) {
    return draw(scene, hour, new Placements());
  }

  private static long pink(int[] pixels) {
    return Arrays.stream(pixels).filter(pixel -> pixel == PINK).count();
  }

  @Test
  void aRecolouredThemeLooksLikeOneWithABaseAndPaintsNoSpriteAgain() {
    String keys =
        """
        sky.zenith = "#802040"
        road = { colours = ["#203040", "#304050"], line = "#00ffff" }
        ground.colours = ["#a04010", "#903808"]
        """;
    Scene before = Scene.of(STRAIGHT, FARMLAND, 1).withLand();
    Scene after = Scene.of(STRAIGHT, FARMLAND.recoloured(keys), 1).withLand();
    int[] original = draw(before, 12);
    long bytes = renderer.atlasBytes();
    int[] recoloured = draw(after, 12);
    assertThat(renderer.atlasBytes()).isEqualTo(bytes);
    assertThat(after.sprites(0, 1000)).isEqualTo(before.sprites(0, 1000));
    assertThat(recoloured)
        .isNotEqualTo(original)
        .isEqualTo(draw(Scene.of(STRAIGHT, farmland(keys), 1).withLand(), 12));
  }

  @Test
  void onlyColoursCanBeRecoloured() {
    assertThatThrownBy(() -> FARMLAND.recoloured("\nground.verge_width = 3"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 2: ground.verge_width cannot be recoloured");
  }

  @Test
  void glowingLinesKeepTheirColourAtNightAndChangeNothingByDay() {
    Theme dull = FARMLAND.recoloured("road.line = '#ff00c0'");
    Scene plain = Scene.of(STRAIGHT, dull, 1).bare();
    Scene glowing = Scene.of(STRAIGHT, dull.recoloured("road.glow = 1"), 1).bare();
    assertThat(pink(draw(plain, 0))).isZero();
    assertThat(pink(draw(glowing, 0))).isPositive();
    assertThat(draw(glowing, 12)).isEqualTo(draw(plain, 12));
  }

  @Test
  void aHostsWallAndRoofShowTheirLights() {
    Scene scene = Scene.of(STRAIGHT, FARMLAND, 1).bare();
    for (boolean roof : new boolean[] {false, true}) {
      Placements own = new Placements();
      own.add(NEON, 300, 4, 3).length(100).lying(roof).lift(roof ? 5 : 0);
      assertThat(pink(draw(scene, 0, own))).isGreaterThan(200);
      assertThat(pink(draw(scene, 12, own))).isZero();
    }
  }

  @Test
  void anOpenRoadsWallIsTheThemesWallWithItsLights() {
    Road walled =
        new Road() {
          @Override
          public double heading(double distance) {
            return 0;
          }

          @Override
          public double wall(double distance, Side side) {
            return 7;
          }
        };
    for (String others : new String[] {"true", "false"}) {
      Scene scene =
          Scene.of(walled, farmland("furniture = { wall = 'neon', others = " + others + " }"), 1);
      assertThat(pink(draw(scene, 0))).isGreaterThan(200);
      assertThat(scene.barrier(300, Side.LEFT)).isEqualTo(7);
    }
  }

  @Test
  void ownZonesOverABaseAreBlamedOnTheirOwnLineWithTheCure() {
    String zones =
        "sprites.post = { file = 'neon', height = 2 }\nzones = [{ rows = [{ sprites = ['post'] }] }]";
    assertThatThrownBy(() -> farmland(zones))
        .hasMessageStartingWith("theme, line 4: zones lacks")
        .hasMessageContaining("places = []");
    assertThat(Scene.of(STRAIGHT, farmland("places = []\n" + zones), 1).withLand().sprites(0, 500))
        .contains(NEON);
  }

  /** It turns right at each fork. */
  private record Forked(double first, double gap, @Nullable Side side) implements Road {
    @Override
    public double heading(double distance) {
      return Math.max(0, Math.min(FORK_LENGTH, distance - first)) / 500;
    }

    @Override
    public double nextFork(double distance) {
      return distance <= first
          ? first
          : distance <= first + gap ? first + gap : Double.POSITIVE_INFINITY;
    }

    @Override
    @SuppressWarnings("NullAway") // It stands for a careless host.
    public Side branch(double fork) {
      return side;
    }
  }

  @Test
  void aForkThatCannotBeDrawnIsRefusedWithItsCause() {
    Map.of(
            new Forked(400, 2000, Side.LEFT), "would cross",
            new Forked(400, 200, Side.RIGHT), "another after 200 m",
            new Forked(400, 2000, null), "null for its branch")
        .forEach(
            (road, cause) ->
                assertThatThrownBy(() -> Scene.of(road, FARMLAND, 1))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("fork at 400 m", cause));
    Scene unseen = Scene.of(new Forked(-50, 2000, Side.LEFT), FARMLAND, 1);
    assertThatThrownBy(() -> draw(unseen, 12)).hasMessageContaining("would cross");
  }

  @Test
  void narrowPixelsShowTheSameViewInMoreColumns() {
    Projector projector = new Projector(Scene.of(STRAIGHT, FARMLAND, 1).bare());
    Camera camera = new Camera().lean(0.1);
    Location square = new Location(), narrow = new Location(), back = new Location();
    projector.project(camera, new Conditions(), 320, 240);
    projector.toScreen(12, 4, 0, square);
    Frame frame = projector.project(camera.pixelAspect(0.125), new Conditions(), 2560, 240);
    projector.toScreen(12, 4, 0, narrow);
    assertThat(frame.pixelAspect()).isEqualTo(0.125f);
    assertThat(narrow.x()).isCloseTo(8 * square.x(), within(1e-6));
    assertThat(narrow.y()).isCloseTo(square.y(), within(1e-6));
    assertThat(projector.toRoad(narrow.x(), narrow.y(), back)).isTrue();
    assertThat(back.offset()).isCloseTo(4, within(0.1));
  }
}
