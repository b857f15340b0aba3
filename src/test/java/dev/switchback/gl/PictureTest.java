package dev.switchback.gl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.BothRenderersTestBase;
import dev.switchback.Pictures;
import dev.switchback.game.platform.Picture;
import dev.switchback.game.play.Themes;
import dev.switchback.projection.Band;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Location;
import dev.switchback.projection.Projector;
import dev.switchback.projection.Quads;
import dev.switchback.projection.Rows;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forking;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.support.Colours;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest extends BothRenderersTestBase {
  private static final Conditions NOON = new Conditions();

  private final Themes themes = new Themes();

  private Scene scene(String road) {
    Recipe recipe =
        road.startsWith("hull")
            ? Recipe.hull()
            : road.startsWith("tour") ? Recipe.tour() : Recipe.endless();
    Scene scene = Scene.of(recipe.withSeed(1).build(), themes.tour(1), 1);
    return road.endsWith(" with land") ? scene.withLand() : scene;
  }

  @ParameterizedTest
  @CsvSource({
    "640, 360, 0",
    "361, 641, 0",
    "1283, 359, 0.3",
    "33, 17, -0.7",
    "1, 1, 0",
    "500, 300, 0.8"
  })
  void noPixelIsLeftUndrawn(int width, int height, double pitch) {
    Projector flat = new Projector(scene("endless"));
    Projector shaped = new Projector(scene("tour with land"));
    for (int i = 0; i < 24; i++) {
      double at = 890 * i;
      Camera camera = new Camera().distance(at).pitch(pitch).offset(at % 7).lean(i % 3 * 0.05);
      Frame frame =
          (i % 2 == 0 ? flat : shaped)
              .project(camera, new Conditions().hour(at / 700), width, height);
      assertThat(Pictures.difference(draw(frame, 0xffff00ff), draw(frame, 0xff00ff00)))
          .as("at %f m", at)
          .isZero();
    }
  }

  /**
   * Across segments, a chunk's joint, a region's joint, a change of theme, the lap's seam, and far
   * out.
   */
  @ParameterizedTest
  @CsvSource({
    "endless, 290, true",
    "endless, 1794, true",
    "hull, 4494, true",
    "hull, -6, true",
    "endless, 1000000000000, true",
    "endless, 3114, false",
    "endless, 3594, false",
    "hull, 4494, false",
    "endless, 1000000000000, false",
    "tour with land, 1794, true",
    "tour with land, 3354, false",
    "tour with land, 11514, false",
    "tour with land, 2794, false",
    "tour with land, 2826, false",
    "hull with land, 4494, false",
    "tour with land, 1000000000000, false"
  })
  void noSmallStepChangesThePictureMoreThanFourTimesTheMedian(
      String road, double from, boolean bare) {
    Projector projector = new Projector(bare ? scene(road).bare() : scene(road));
    double[] changes = new double[120];
    Picture last = draw(projector.project(new Camera().distance(from), NOON, 480, 270));
    for (int i = 0; i < changes.length; i++) {
      Picture next =
          draw(projector.project(new Camera().distance(from + 0.1 * (i + 1)), NOON, 480, 270));
      changes[i] = Pictures.difference(last, next);
      last = next;
    }
    Arrays.sort(changes);
    assertThat(changes[0]).isPositive();
    assertThat(changes[changes.length - 1]).isLessThan(4 * changes[changes.length / 2]);
  }

  /** Facets come and go only as the camera passes from one segment to the next. */
  @Test
  void nothingPopsAsTheLandGainsAndLosesFacets() {
    Projector projector = new Projector(scene("tour with land"));
    Camera camera = new Camera().exaggeration(2.7).drawDistance(800);
    for (double at = 0; at < 21_600; at += 704) {
      Picture before = draw(projector.project(camera.distance(at - 1e-4), NOON, 320, 180));
      Picture after = draw(projector.project(camera.distance(at + 1e-4), NOON, 320, 180));
      assertThat(Pictures.difference(before, after)).as("at %f m", at).isLessThan(0.1);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, -2, 0.05", "3, 0.4, -0.1", "6, 5, 0"})
  void choosingABranchChangesAlmostNothingInThePicture(long seed, double offset, double yaw) {
    Forking road = ((Forking) Recipe.tour().withSeed(seed).build()).steerable();
    Projector projector = new Projector(Scene.of(road, themes.tour(seed), seed).withLand());
    double fork = road.nextFork(0);
    Camera camera = new Camera().distance(fork - 12).offset(offset).yaw(yaw).drawDistance(800);
    Picture left = draw(projector.project(camera, NOON, 480, 270));
    road.take(fork, Side.RIGHT);
    Picture right = draw(projector.project(camera, NOON, 480, 270));
    Frame frame = projector.project(camera.distance(fork - 11.95), NOON, 480, 270);
    assertThat(Pictures.difference(left, right))
        .as("against driving on for 5 cm")
        .isLessThan(Pictures.difference(right, draw(frame)));
    // The other branch is now the left one, and parts from the road.
    int far = frame.branch().top() + 4;
    assertThat(frame.branch().edge(far, Side.RIGHT))
        .isLessThan(frame.rows().edge(far, Side.LEFT) - 3);
  }

  @Test
  void aTwoWayRoadHasAnUnbrokenDoubleAmberLineBesideItsOncomingLane() {
    Road road =
        new Road() {
          @Override
          public double heading(double distance) {
            return 0;
          }

          @Override
          public int oncomingLanes(double distance) {
            return 1;
          }
        };
    Projector projector = new Projector(Scene.of(road, themes.named("forest"), 1).bare());
    Picture picture = draw(projector.project(new Camera(), NOON, 640, 360));
    Location place = new Location();
    for (double ahead = 5; ahead < 17; ahead++) {
      // Of its 12 m, the left 4 are oncoming. Only the two strokes lack blue.
      for (double offset : List.of(-2.4, -2.17, -2.0, -1.83, -1.6, 2.0)) {
        projector.toScreen(ahead, offset, 0, place);
        int colour = picture.at((int) place.x(), (int) place.y());
        assertThat((colour >> 16 & 255) - (colour & 255) > 100)
            .as("%.0f m on and %.2f m across", ahead, offset)
            .isEqualTo(offset == -2.17 || offset == -1.83);
      }
    }
  }

  @Test
  void aLeaningRoadIsDrawnWhereTheProjectorSaysWithNoSteps() {
    Projector projector = new Projector(Scene.of(at -> 0, themes.named("forest"), 1).bare());
    Picture picture = draw(projector.project(new Camera().lean(0.05).travel(100), NOON, 1280, 720));
    Location line = new Location();
    for (double ahead = 8; ahead < 22; ahead += 0.25) {
      // The middle of the edge line, and the road just inside it.
      projector.toScreen(ahead, 5.66, 0, line);
      assertThat(picture.at((int) line.x(), (int) line.y()) >> 16 & 255).isGreaterThan(220);
      projector.toScreen(ahead, 5.4, 0, line);
      assertThat(picture.at((int) line.x(), (int) line.y()) >> 16 & 255).isLessThan(100);
    }
  }

  @Test
  void inALargeFrameEachFacetHasItsColourAndWhatIsSkippedIsHidden() {
    Scene scene = scene("tour with land");
    Projector dressed = new Projector(scene);
    Projector bare = new Projector(scene.bare());
    int checked = 0;
    // A street, a canyon, a fork and a forest.
    for (double at : new double[] {2320, 3800, 2880, 8000}) {
      Camera camera = new Camera().distance(at).exaggeration(3);
      Frame frame = bare.project(camera, NOON, 854, 480);
      Picture picture = draw(frame);
      for (int i = 0; i < 400; i++) {
        int x = i * 97 % 854, y = i * 61 % frame.rows().top();
        int expected = topFacetsColour(frame.quads(), x + 0.5, y + 0.5);
        if (expected != 0) {
          assertThat(Pictures.difference(picture.at(x, y), expected)).isLessThan(8);
          checked++;
        }
      }
      frame = dressed.project(camera.lean(0.04), NOON, 854, 480);
      assertThat(Pictures.difference(draw(frame, 0xffff00ff), draw(frame, 0xff00ff00))).isZero();
    }
    assertThat(checked).isGreaterThan(100);
  }

  /**
   * The colour of the last facet over a place; 0 if there is none, or the place is near its edge.
   */
  private static int topFacetsColour(Quads quads, double x, double y) {
    for (int i = quads.size() - 1; i >= 0; i--) {
      double[] weights = new double[3];
      double nearestEdge = Double.POSITIVE_INFINITY;
      for (int corner = 0; corner < 3; corner++) {
        int from = (corner + 1) % 3, to = (corner + 2) % 3;
        double across = quads.x(i, to) - quads.x(i, from), down = quads.y(i, to) - quads.y(i, from);
        weights[corner] = across * (y - quads.y(i, from)) - down * (x - quads.x(i, from));
        nearestEdge = Math.min(nearestEdge, weights[corner] / Math.hypot(across, down));
      }
      if (nearestEdge > 1) {
        int firstTwo =
            Colours.mix(
                quads.colour(i, 0), quads.colour(i, 1), weights[1] / (weights[0] + weights[1]));
        return Colours.mix(firstTwo, quads.colour(i, 2), weights[2] / Arrays.stream(weights).sum());
      } else if (nearestEdge > -1) {
        return 0;
      }
    }
    return 0;
  }

  @Test
  void theLandMeetsTheSkyWithASoftEdge() {
    Picture picture =
        draw(
            new Projector(scene("tour with land").bare())
                .project(new Camera().distance(6700), NOON, 640, 360));
    int edges = 0;
    int soft = 0;
    for (int x = 0; x < 640; x++) {
      int y = 1;
      while (Pictures.difference(picture.at(x, y), picture.at(x, y - 1)) < 8) {
        y++;
      }
      if ((picture.at(x, 0) & 255) > 200) {
        edges++;
        soft += Pictures.difference(picture.at(x, y), picture.at(x, y + 1)) >= 8 ? 1 : 0;
      }
    }
    assertThat(edges).isGreaterThan(100);
    assertThat(soft).isGreaterThan(edges * 3 / 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"endless", "tour with land"})
  void theDayHasNoJump(String road) {
    Projector projector = new Projector(scene(road));
    Camera camera = new Camera().distance(500);
    Picture last = draw(projector.project(camera, new Conditions().hour(0), 160, 90));
    for (int minute = 3; minute <= 24 * 60; minute += 3) {
      Picture next = draw(projector.project(camera, new Conditions().hour(minute / 60.0), 160, 90));
      assertThat(Pictures.difference(last, next)).as("at minute %d", minute).isLessThan(8);
      last = next;
    }
  }

  @Test
  void theGroundIsDrawnAsTheRowTableSaysWithSmoothEdges() {
    Frame frame =
        new Projector(Scene.of(at -> 0, themes.named("forest"), 1).bare())
            .project(new Camera().distance(3), NOON, 1280, 720);
    Picture picture = draw(frame);
    Rows rows = frame.rows();
    for (int y = 420; y < 560; y += 7) {
      int road = rows.shade(y, rows.road(y));
      int verge = rows.shade(y, rows.colour(y, Side.LEFT, Band.VERGE));
      int edge = (int) rows.edge(y, Side.LEFT);
      assertThat(Pictures.difference(picture.at(640, y), road)).isLessThan(6);
      assertThat(Pictures.difference(picture.at(edge - 8, y), verge)).isLessThan(6);
      assertThat(
              Math.min(
                  Pictures.difference(picture.at(edge, y), road),
                  Pictures.difference(picture.at(edge, y), verge)))
          .isGreaterThan(Pictures.difference(road, verge) / 5);
    }
  }

  @Test
  void skippingWhatIsHiddenLeavesThePictureAsItWas() {
    Frame frame =
        new Projector(scene("endless")).project(new Camera().distance(18_900), NOON, 640, 360);
    Quads quads = frame.quads();
    List<Integer> boxes =
        IntStream.range(0, quads.size())
            .filter(i -> quads.shape(i) == Quads.Shape.BOX)
            .boxed()
            .toList();
    Frame overlay = new Frame();
    Consumer<Integer> add =
        i ->
            overlay
                .quads()
                .add(
                    quads.sprite(i),
                    quads.x(i, 0),
                    quads.y(i, 0),
                    quads.x(i, 2),
                    quads.y(i, 2),
                    quads.tint(i));
    overlay.clear(640, 360);
    boxes.forEach(add);
    Picture batched = draw(overlay);
    Picture oneByOne = new Picture(640, 360);
    clear(640, 360, 0);
    for (int box : boxes) {
      overlay.clear(640, 360);
      add.accept(box);
      drawOver(overlay, oneByOne);
    }
    assertThat(boxes).hasSizeGreaterThan(50);
    assertThat(Pictures.difference(batched, oneByOne)).isLessThan(0.02);
  }
}
