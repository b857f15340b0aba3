package dev.switchback.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.switchback.Processes;
import dev.switchback.kit.TrackMap;
import dev.switchback.projection.road.Stripes;
import dev.switchback.road.Plans;
import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Side;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectorTest {
  private static final Theme THEME = Theme.builtIn("farmland");
  private static final Conditions NOON = new Conditions();
  private static final Sprite POLE =
      Sprite.painted(16, 64, (width, height) -> new int[width * height]);

  private static final List<Track> LEVEL =
      IntStream.rangeClosed(1, 6)
          .mapToObj(
              seed ->
                  seed % 2 == 0
                      ? (Track) Recipe.hull().withSeed(seed).with("hills", 0).build()
                      : Track.stretch(
                          Recipe.endless().withSeed(seed).with("hills", 0).build(), 0, 5500))
          .toList();

  private static Projector bare(Road road) {
    return new Projector(Scene.of(road, THEME, 1).bare());
  }

  /** A true camera over the plan, with x east, y up and z south. */
  private static Matrix4d trueCamera(Track track, Camera camera) {
    double x = Plans.east(track, camera.distance(), camera.offset());
    double z = -Plans.north(track, camera.distance(), camera.offset());
    double facing = track.heading(camera.distance()) + camera.yaw();
    return new Matrix4d()
        .perspective(camera.fieldOfView(), 1280 / 720.0, 0.1, 5000)
        .lookAt(
            x,
            camera.height(),
            z,
            x + Math.sin(facing),
            camera.height(),
            z - Math.cos(facing),
            0,
            1,
            0);
  }

  @Property(tries = 300, seed = "1")
  void untilTheRoadHasTurnedTwentyDegreesItsEdgesAreWithinAPixelOfTruePerspective(
      @ForAll @IntRange(min = 1, max = 6) int seed,
      @ForAll @IntRange(min = 20, max = 2200) int segment,
      @ForAll @DoubleRange(min = -3, max = 3) double offset) {
    Track track = LEVEL.get(seed - 1);
    Camera camera = new Camera().distance(segment * track.segmentLength()).offset(offset);
    Rows rows = bare(track).project(camera, NOON, 1280, 720).rows();
    Matrix4d view = trueCamera(track, camera);
    for (Side side : Side.values()) {
      List<double[]> drawn =
          IntStream.range(rows.top(), 720)
              .mapToObj(y -> new double[] {rows.edge(y, side), y + 0.5})
              .toList();
      List<double[]> truth = new ArrayList<>();
      for (int ahead = 1; ahead < 200; ahead++) {
        double at = (segment + ahead) * track.segmentLength();
        if (Math.abs(
                Math.IEEEremainder(
                    track.heading(at) - track.heading(camera.distance()), 2 * Math.PI))
            > Math.toRadians(20)) {
          break;
        }
        double edge = side.sign() * track.edge(at, side);
        Vector3d pixel =
            view.project(
                Plans.east(track, at, edge),
                0,
                -Plans.north(track, at, edge),
                new int[] {0, 0, 1280, 720},
                new Vector3d());
        if (pixel.y > 1 && pixel.z < 1) {
          truth.add(new double[] {pixel.x, 720 - pixel.y});
        }
      }
      // Up close the rows are the finer of the two curves, and far off the plan's points are. Each
      // point of the coarser is measured.
      for (double[] point :
          truth.stream()
              .filter(point -> point[1] >= 395 && point[0] > 0 && point[0] < 1280)
              .toList()) {
        assertThat(Plans.distanceTo(drawn, point[0], point[1]))
            .as("the %s edge in row %f", side, point[1])
            .isLessThan(1);
      }
      for (double[] point :
          drawn.stream()
              .filter(
                  point ->
                      !truth.isEmpty()
                          && point[1] < 395
                          && point[1] > truth.get(truth.size() - 1)[1])
              .toList()) {
        assertThat(Plans.distanceTo(truth, point[0], point[1]))
            .as("the %s edge in row %f", side, point[1])
            .isLessThan(1);
      }
    }
  }

  @Test
  void aRightTurnOnTheMinimapIsARightTurnOnScreen() {
    Track track = new RoadBuilder().straight(40).right(100, 1).straight(200).build();
    TrackMap map = new TrackMap(track);
    Frame dots = new Frame();
    dots.clear(100, 100);
    for (double distance : new double[] {0, 40, 200}) {
      map.dot(dots, 0, 0, 100, distance, 4, 0xffffff);
    }
    assertThat(dots.quads().y(1, 0)).as("north is up").isLessThan(dots.quads().y(0, 0));
    assertThat(dots.quads().x(2, 0)).isGreaterThan(dots.quads().x(1, 0));
    assertThat(bare(track).project(new Camera(), NOON, 1280, 720).rows().edge(372, Side.LEFT))
        .isGreaterThan(640);
  }

  @Test
  void aHairpinDrawsWithoutFoldingFromAnywhereInIt() {
    Projector projector =
        bare(new RoadBuilder().straight(60).left(15, Math.PI).straight(700).build());
    for (double at = 0; at < 120; at += 0.7) {
      Rows rows = projector.project(new Camera().distance(at), NOON, 1280, 720).rows();
      for (int y = 719; y > rows.top() && rows.depth(y) < 60; y--) {
        assertThat(rows.edge(y, Side.RIGHT) - rows.edge(y, Side.LEFT))
            .as("the road's width in row %d from %f m", y, at)
            .isGreaterThan(0.95f * 12 * rows.focalLength() / rows.depth(y));
        assertThat(rows.depth(y - 1)).isGreaterThan(rows.depth(y));
      }
    }
  }

  @Test
  void aSpriteBehindACrestDrawsNothingAndOneHalfHiddenIsCutAtTheCrest() {
    Road road = new RoadBuilder().hill(100, 6).hill(100, -6).straight(900).build();
    double steepest =
        IntStream.range(1, 200).mapToDouble(at -> (road.height(at) - 2.7) / at).max().orElseThrow();
    double hiddenUpTo = 2.7 + steepest * 220;
    Projector projector = bare(road);
    Placements placements = new Placements();
    placements.add(POLE, 220, 0, hiddenUpTo - 0.2);
    assertThat(projector.project(new Camera(), NOON, placements, 1280, 720).quads().size())
        .isZero();

    placements.clear();
    placements.add(POLE, 220, 0, 2 * hiddenUpTo);
    Frame frame = projector.project(new Camera(), NOON, placements, 1280, 720);
    assertThat((double) frame.quads().y(0, 2))
        .isCloseTo(360 - steepest * frame.rows().focalLength(), within(0.1));
    assertThat(frame.quads().v(0, 2)).isCloseTo(0.5f, within(0.01f));
    assertThat(projector.toScreen(220, 0, 1, new Location())).isFalse();
  }

  @Test
  void aLyingSpriteFollowsTheRoadAndStaysWhileTheCameraIsOverIt() {
    Projector projector = bare(at -> at / 60);
    Placements placements = new Placements();
    placements.add(POLE, 100, 0, 40).width(4).lying(true);
    Quads quads =
        projector.project(new Camera().distance(105).yaw(0.3), NOON, placements, 1280, 720).quads();
    Location corner = new Location();
    assertThat(projector.toScreen(120, -2, 0, corner)).isTrue();
    assertThat(Math.hypot(quads.x(0, 0) - corner.x(), quads.y(0, 0) - corner.y())).isLessThan(0.01);
  }

  @Test
  void spritesAreLaidFarToNearAndHazedWithDistance() {
    Placements placements = new Placements();
    new Random(1).doubles(50, 10, 300).forEach(at -> placements.add(POLE, at, 2, 5));
    Quads quads = bare(at -> 0).project(new Camera(), NOON, placements, 1280, 720).quads();
    assertThat(IntStream.range(0, quads.size()).mapToObj(i -> quads.y(i, 2)).toList())
        .hasSize(50)
        .isSorted();
    assertThat(quads.haze(0) >>> 24).isGreaterThan((quads.haze(49) >>> 24) + 30);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1.3, 2.7, 4, 6, 8, 11.9, 12, 24, 100})
  void stripesNeverSeemToStandStillOrRunBackwardsAtAnySpeed(double travel) {
    for (double period : List.of(Stripes.KERB, Stripes.DASH, Stripes.GROUND)) {
      DoubleSummaryStatistics covers =
          IntStream.range(0, 500)
              .mapToDouble(i -> Stripes.coverage(i * 0.173, travel, period, 0.5))
              .summaryStatistics();
      // Half a period in a frame is where a pattern's motion becomes ambiguous, so by then it must
      // be gone.
      double fading = Math.max(0, Math.min(1, 4 * travel / period - 1));
      assertThat(covers.getMax() - covers.getMin())
          .isCloseTo(1 - fading * fading * (3 - 2 * fading), within(1e-4));
      assertThat(covers.getAverage()).isCloseTo(0.5, within(0.08));
    }
  }

  @Test
  void distantRowsHoldTheirMeanColourAsTheCameraMoves() {
    Projector projector = bare(at -> 0);
    Set<List<Object>> far = new HashSet<>();
    Set<Integer> near = new TreeSet<>();
    for (double at = 0; at < 48; at += 0.37) {
      Rows rows = projector.project(new Camera().distance(at), NOON, 1280, 720).rows();
      far.add(List.of(rows.road(368), rows.colour(368, Side.LEFT, Band.GROUND), rows.dashes(368)));
      near.add(rows.colour(600, Side.LEFT, Band.VERGE));
    }
    assertThat(far).hasSize(1);
    assertThat(near).hasSizeGreaterThan(1);
  }

  @Test
  void aPixelMapsToTheRoadAndBack() {
    Projector projector = bare(Recipe.endless().withSeed(2).build());
    projector.project(new Camera().distance(700).offset(2).yaw(0.1), NOON, 1280, 720);
    Location found = new Location();
    Location back = new Location();
    for (int y = 400; y < 720; y += 20) {
      assertThat(projector.toRoad(300, y + 0.5, found)).isTrue();
      assertThat(projector.toScreen(found.distance(), found.offset(), 0, back)).isTrue();
      assertThat(Math.hypot(back.x() - 300, back.y() - y - 0.5)).isLessThan(0.5);
    }
    assertThat(projector.toRoad(640, 5, found)).isFalse();
    assertThat(projector.toScreen(650, 0, 0, found)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"720, 1280", "1280, 720", "3840, 1080"})
  void aSquareStaysSquareInAnyShapeOfWindow(int width, int height) {
    Placements placements = new Placements();
    placements.add(POLE, 20, 0, 3).width(3);
    Quads quads = bare(at -> 0).project(new Camera(), NOON, placements, width, height).quads();
    assertThat(quads.x(0, 2) - quads.x(0, 0))
        .isCloseTo(quads.y(0, 2) - quads.y(0, 0), within(0.01f));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void projectingAllocatesOnlyForNewChunks(boolean land) {
    Scene scene = Scene.of(Recipe.endless().withSeed(1).build(), THEME, 1);
    Projector projector = new Projector(land ? scene.withLand() : scene);
    Camera camera = new Camera();
    Conditions wet = new Conditions().hour(22).weather(Weather.RAIN, 1);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = 0;
    for (int frame = 0; frame < 8000; frame++) {
      before = frame == 4000 ? threads.getCurrentThreadAllocatedBytes() : before;
      projector.project(camera.distance(1.2 * frame), wet, 320, 180);
    }
    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / 4000).isLessThan(16);
  }

  @Test
  void nanFromACameraOrARoadSaysWhatIsWrong() {
    assertThatThrownBy(() -> new Camera().distance(Double.NaN))
        .hasMessageContaining("the camera's distance is NaN");
    assertThatThrownBy(
            () -> bare(at -> at > 100 ? Double.NaN : 0).project(new Camera(), NOON, 64, 64))
        .hasMessageContainingAll("the road's", "NaN", "100");
  }

  /** Run with no LWJGL natives on the class path. */
  public static void main(String[] args) {
    System.out.print(
        new Projector(Scene.of(Recipe.hull().build(), Theme.builtIn("city"), 1))
            .project(new Camera(), new Conditions(), 640, 360)
            .quads()
            .size());
  }

  @Test
  void roadsAndTheProjectorWorkWithNoNatives() throws Exception {
    String path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.contains("lwjgl"))
            .collect(Collectors.joining(File.pathSeparator));
    Processes.Outcome outcome =
        Processes.run(
            Map.of(), List.of(Processes.java(), "-cp", path, ProjectorTest.class.getName()));
    assertThat(outcome.err()).isEmpty();
    assertThat(Integer.parseInt(outcome.out())).isGreaterThan(50);
  }
}
