package dev.switchback.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.BothRenderersTestBase;
import dev.switchback.game.platform.Picture;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Location;
import dev.switchback.projection.Projector;
import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The looks that a host can ask for, in pixels: retro, markings, surfaces, walls and roofs. */
class HostPictureTest extends BothRenderersTestBase {
  private static final int ZENITH = 0xff2040c0,
      HORIZON = 0xffffa0c0,
      ROAD = 0xff606070,
      DARK_ROAD = 0xff505060;
  private static final int LINE = 0xffffffff, GRASS = 0xff10a040, DARK_GRASS = 0xff008030;
  private static final int RED = 0xffff0000, YELLOW = 0xffffff00;
  private static final String SEVEN =
      """
      version = 2
      sky = { zenith = "#2040c0", horizon = "#ffa0c0" }
      road = { colours = ["#606070", "#505060"], kerb = ["#ffffff", "#2040c0"] }
      ground = { colours = ["#10a040", "#008030"], verge_width = 0, verge = "#ff00ff" }
      """;
  private static final Theme THEME = Theme.parse(SEVEN, Map.of());
  private static final Sprite HALVES =
      Sprite.exact(2, 1, (width, height) -> new int[] {RED, YELLOW});

  private final Conditions clear = new Conditions().haze(0);

  private static Set<Integer> colours(Picture picture) {
    return IntStream.range(0, picture.width() * picture.height())
        .mapToObj(i -> picture.at(i % picture.width(), i / picture.width()))
        .collect(Collectors.toSet());
  }

  /** The colours along a row, each run of one colour once. */
  private static List<Integer> runs(Picture picture, int y) {
    List<Integer> runs = new ArrayList<>();
    for (int x = 0; x < picture.width(); x++) {
      if (x == 0 || picture.at(x, y) != picture.at(x - 1, y)) {
        runs.add(picture.at(x, y));
      }
    }
    return runs;
  }

  @Test
  void aRetroFrameHasTheThemesSevenColoursAndNoOthers() {
    for (Road road :
        List.of(Recipe.endless().withSeed(3).build(), Recipe.hull().withSeed(3).build())) {
      for (Scene scene : List.of(Scene.of(road, THEME, 1), Scene.of(road, THEME, 1).withLand())) {
        Projector projector = new Projector(scene.bare());
        for (int i = 0; i < 12; i++) {
          Camera camera =
              new Camera().distance(331.7 * i).retro(true).travel(i % 2).lean(i % 3 * 0.04);
          assertThat(colours(draw(projector.project(camera, clear, 320, 224))))
              .containsExactlyInAnyOrder(ZENITH, HORIZON, ROAD, DARK_ROAD, LINE, GRASS, DARK_GRASS);
        }
      }
    }
  }

  @Test
  void retroHazeComesInEightStepsAtMost() {
    Frame frame =
        new Projector(Scene.of(at -> 0, THEME, 1).bare())
            .project(new Camera().retro(true).height(30), new Conditions(), 320, 224);
    assertThat(
            IntStream.range(frame.rows().top(), 224)
                .mapToObj(y -> 8 * frame.rows().haze(y))
                .distinct())
        .hasSizeBetween(4, 9)
        .allMatch(steps -> steps == Math.rint(steps));
  }

  @Test
  void anEnlargedFrameRepeatsEachPixelAndLeavesTheRestAlone() {
    Frame frame = new Projector(Scene.of(at -> 0, THEME, 1)).project(new Camera(), clear, 40, 30);
    Picture small = draw(renderer, frame, 0);
    clear(130, 100, RED);
    renderer.render(frame, target.framebuffer(), 7, 10, 3);
    Picture large = target.read();
    for (int y = 0; y < 100; y++) {
      for (int x = 0; x < 130; x++) {
        assertThat(large.at(x, y))
            .isEqualTo(x >= 7 && x < 127 && y < 90 ? small.at((x - 7) / 3, y / 3) : RED);
      }
    }
    assertThatThrownBy(() -> renderer.render(frame, 0, 0, 0, 0))
        .hasMessageContaining("the scale is 0");
  }

  @Test
  void anExactSpriteStaysSharpWhenEnlargedAndAnOverlayStaysClear() {
    Frame overlay = new Frame();
    overlay.clear(50, 20);
    overlay.quads().add(HALVES, 5, 0, 45, 20, LINE);
    assertThat(runs(draw(overlay, GRASS), 10)).containsExactly(GRASS, RED, YELLOW, GRASS);
    clear(100, 40, GRASS);
    renderer.render(overlay, target.framebuffer(), 0, 0, 2);
    assertThat(runs(target.read(), 20)).containsExactly(GRASS, RED, YELLOW, GRASS);
  }

  @Test
  void aVergeOfNoWidthLeavesNoTrace() {
    Projector projector = new Projector(Scene.of(at -> Math.sin(at / 90), THEME, 1).bare());
    for (int at = 0; at < 300; at += 100) {
      // Only the verge has both red and blue and no green.
      assertThat(colours(draw(projector.project(new Camera().distance(at), clear, 320, 180))))
          .noneMatch(
              colour ->
                  (colour >> 16 & 255) > (colour >> 8 & 255) + 30 && (colour >> 8 & 255) < 0x40);
    }
  }

  /** A road of two lanes from above, in hard pixels. */
  private Picture paved(Paving paving) {
    Road road = new RoadBuilder().width(8).paving(paving).straight(400).build();
    return draw(
        new Projector(Scene.of(road, THEME, 1).bare())
            .project(new Camera().distance(50).height(4).retro(true), clear, 480, 360));
  }

  private List<Long> linesInEachRow(Paving paving, int colour) {
    Picture picture = paved(paving);
    return IntStream.range(220, 360)
        .mapToObj(y -> runs(picture, y).stream().filter(run -> run == colour).count())
        .distinct()
        .toList();
  }

  @Test
  void eachKindOfMarkingHasItsLines() {
    Paving bare = Paving.TARMAC.withEdges(false);
    assertThat(linesInEachRow(bare.withLines(Paving.Lines.NONE), LINE)).containsExactly(0L);
    assertThat(linesInEachRow(bare, LINE)).containsExactlyInAnyOrder(0L, 1L);
    assertThat(linesInEachRow(bare.withLines(Paving.Lines.SOLID), LINE)).containsExactly(1L);
    assertThat(linesInEachRow(bare.withLines(Paving.Lines.DOUBLE), LINE)).containsExactly(2L);
    assertThat(
            linesInEachRow(Paving.TARMAC.withLines(Paving.Lines.DOUBLE).withColour(0xff0000), RED))
        .containsExactly(4L);
  }

  @Test
  void dirtAndCobblesHaveAGrainAndCobblesTheFinerOne() {
    int[] changes = new int[3];
    List<Paving> pavings = List.of(Paving.TARMAC, Paving.DIRT, Paving.COBBLES);
    for (int i = 0; i < 3; i++) {
      Picture picture = paved(pavings.get(i));
      changes[i] = IntStream.range(300, 360).map(y -> runs(picture, y).size()).sum();
    }
    assertThat(changes[1]).isGreaterThan(changes[0]);
    assertThat(changes[2]).isGreaterThan(2 * changes[1]);
  }

  @Test
  void aHostsWallFollowsTheRoadAndRepeatsItsPictureBothWays() {
    Road road = new RoadBuilder().straight(80).left(200, 1).build();
    Placements own = new Placements();
    own.add(HALVES, 60, 9, 3).width(6).length(60);
    for (boolean back : new boolean[] {false, true}) {
      Projector projector = new Projector(Scene.of(road, THEME, 1).bare());
      Picture picture =
          draw(
              projector.project(
                  new Camera().distance(back ? 135 : 45).backwards(back).retro(true),
                  clear,
                  own,
                  960,
                  540));
      Location place = new Location();
      for (int half = -1; half <= 20; half++) {
        assertThat(projector.toScreen(61.5 + 3 * half, 9, 1.5, place)).isTrue();
        int seen = picture.at((int) place.x(), (int) place.y());
        if (half < 0 || half == 20) {
          assertThat(seen).isNotIn(RED, YELLOW);
        } else {
          assertThat(seen).as("half %d", half).isEqualTo(half % 2 == 0 ? RED : YELLOW);
        }
      }
    }
  }

  @Test
  void aHostsRoofHidesTheSkyAndKeepsOffTheRainOnEveryLap() {
    Road lap = new RoadBuilder().right(400, 2 * Math.PI).buildLap();
    Placements own = new Placements();
    own.add(HALVES, -30, 0, 200).width(4).length(90).lying(true).lift(6).glowing(true);
    Projector projector =
        new Projector(Scene.of(lap, Theme.parse(SEVEN + "furniture.others = false", Map.of()), 1));
    Camera camera = new Camera().distance(3 * lap.length() + 5).retro(true);
    Frame frame =
        projector.project(camera, new Conditions().haze(0).weather(Weather.RAIN, 1), own, 320, 180);
    assertThat(IntStream.range(0, frame.quads().size()).mapToObj(frame.quads()::sprite))
        .containsOnly(HALVES);
    assertThat(runs(draw(frame), 20)).containsAnyOf(RED, YELLOW).isSubsetOf(RED, YELLOW);
    double rowOfItsEnd = 90 - frame.rows().focalLength() * (6 - 2.7) / 55;
    assertThat(
            IntStream.range(0, frame.quads().size())
                .mapToDouble(i -> frame.quads().y(i, 1))
                .max()
                .orElseThrow())
        .isCloseTo(rowOfItsEnd, within(4.0));
  }
}
