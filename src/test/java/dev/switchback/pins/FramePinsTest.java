package dev.switchback.pins;

import dev.switchback.projection.Band;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.projection.Quads;
import dev.switchback.projection.Rows;
import dev.switchback.road.Side;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * A scene and a camera that ask for nothing new give the rows and quads of release 1.0.0, so
 * whatever drew those frames whole still does.
 */
class FramePinsTest {
  private static final int FRAMES = 90;
  private static final double STEP = 247.3;
  private static final List<Weather> WEATHERS = List.of(Weather.values());

  @TestFactory
  Stream<DynamicTest> everyFrameHasTheGeometryThatItHadWhenReleased() throws IOException {
    return PinTable.tests("frames.txt", FramePinsTest::measure);
  }

  /** Projects a drive along a road through the built-in themes, at all hours and in all weather. */
  static String measure(String road) {
    Recipe recipe = PinTable.recipe(road);
    int first = (int) recipe.seed();
    Projector projector =
        new Projector(
            Scene.of(
                recipe.build(),
                Stream.iterate(first, i -> i + 1)
                    .limit(6)
                    .map(i -> Theme.builtIn(Theme.BUILT_IN.get(i % 6)))
                    .toList(),
                recipe.seed()));
    Digest digest = new Digest();
    for (int i = 0; i < FRAMES; i++) {
      Camera camera =
          new Camera().distance(i * STEP).offset(i % 9 - 4).yaw((i % 5 - 2) * 0.1).travel(i % 2);
      Conditions conditions = new Conditions().hour(i * 1.7).weather(WEATHERS.get(i % 4), 1);
      Frame frame = projector.project(camera, conditions, 640, 360);
      addRows(frame.rows(), frame.height(), digest);
      addQuads(frame.quads(), digest);
    }
    return digest.toString();
  }

  private static void addRows(Rows rows, int height, Digest digest) {
    for (int y = rows.top(); y < height; y++) {
      digest.add(rows.depth(y), rows.lanes(y), rows.dashes(y), rows.shade(y, rows.road(y)));
      for (Side side : Side.values()) {
        digest.add(rows.edge(y, side), rows.metresPerPixel(y, side));
        for (Band band : Band.values()) {
          digest.add(rows.reach(y, side, band), rows.colour(y, side, band));
        }
      }
    }
  }

  private static void addQuads(Quads quads, Digest digest) {
    for (int i = 0; i < quads.size(); i++) {
      digest.add(quads.shape(i).name().hashCode(), quads.tint(i), quads.haze(i));
      for (int corner = 0; corner < 4; corner++) {
        digest.add(quads.x(i, corner), quads.y(i, corner), quads.u(i, corner), quads.v(i, corner));
      }
    }
  }
}
