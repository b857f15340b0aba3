package examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.gl.GlRenderer;
import dev.switchback.projection.Projector;
import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import java.util.Map;

/** A dirt track built from bends and hills, with a fence, a covered way and sprites of its own. */
public final class HandBuilt {
  private static final String THEME =
      """
      version = 2
      base = "farmland"
      furniture = { others = false, rail = "fence", cloud_1 = true }
      """;
  private static final String FENCE =
      """
      <svg viewBox="0 0 240 100"><path d="M0 18h240v16H0zM0 56h240v16H0z" fill="#c89858"/><path d="M110 2h20v98h-20z" fill="#7a5230"/></svg>""";
  private static final String PLANKS =
      """
      <svg viewBox="0 0 100 100"><path d="M0 0h100v100H0z" fill="#a8402c"/><path d="M0 0h6v100H0zM50 0h6v100h-6z" fill="#601c18"/>
      <path d="M0 0h100v8H0z" fill="#fff4e0"/></svg>""";
  private static final String BALLOON =
      """
      <svg viewBox="0 0 80 110"><path d="M30 86C-25 25 15 0 40 0s65 25 10 86z" fill="#fff"/>
      <path d="M36 86C14 25 30 0 40 0s26 25 4 86z" fill="#bbc"/><path d="M31 86l3 12h12l3-12" fill="none" stroke="#445"/>
      <path d="M33 98h14l-2 12H35z" fill="#964"/></svg>""";

  private HandBuilt() {}

  public static void main(String[] args) {
    Road road =
        new RoadBuilder()
            .width(5)
            .paving(Paving.DIRT)
            .land("bank", "dale")
            .straight(80)
            .right(90, 0.7)
            .paving(Paving.COBBLES)
            .straight(40)
            .paving(Paving.DIRT)
            .hill(200, 9)
            .left(90, 1.2)
            .hill(300, -9)
            .build();
    Theme theme =
        Theme.parse(THEME, Map.of("fence", Sprite.decode("fence", FENCE.getBytes(UTF_8), 256)));
    Scene scene = Scene.of(road, theme, 1).withLand().bare(138, 186);
    Sprite planks = Sprite.decode("planks", PLANKS.getBytes(UTF_8), 256);
    Sprite balloon = Sprite.decode("balloon", BALLOON.getBytes(UTF_8), 256);
    Placements own = new Placements();
    own.add(planks, 143, -3.5, 4.5).width(2).length(40);
    own.add(planks, 143, 3.5, 4.5).width(2).length(40);
    own.add(planks, 143, 0, 8).width(2).length(40).lying(true).lift(4.5).tint(0xff908890);
    for (int distance = 180; distance < road.length(); distance += 60) {
      own.add(balloon, distance, 25 * Math.sin(distance), 14)
          .lift(16)
          .tint(distance % 120 == 0 ? 0xffff3d7f : 0xffffd23c);
    }

    Host host = new Host("A hand-built road");
    Projector projector = new Projector(scene);
    Camera camera = new Camera().height(2);
    Conditions noon = new Conditions();
    try (GlRenderer renderer = new GlRenderer()) {
      host.run(
          args,
          (seconds, width, height) ->
              renderer.render(
                  projector.project(
                      camera.distance((12 * seconds) % road.length()), noon, own, width, height),
                  0,
                  0,
                  0));
    }
  }
}
