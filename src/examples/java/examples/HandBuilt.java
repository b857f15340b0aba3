package examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.gl.GlRenderer;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Structure;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;

/** A road built from straights, bends and hills, with the host's own sprites on and over it. */
public final class HandBuilt {
  private static final String CONE =
      """
      <svg viewBox="0 0 60 80"><path d="M26 0h8l16 72H10z" fill="#ff6a13"/><path d="M20 27h20l4 17H16z" fill="#fff"/>
      <path d="M30 0h4l16 72H36z" fill="#102" opacity=".2"/><path d="M0 72h60v8H0z" fill="#223"/></svg>""";

  private static final String BALLOON =
      """
      <svg viewBox="0 0 80 110"><path d="M30 86C-25 25 15 0 40 0s65 25 10 86z" fill="#fff"/>
      <path d="M36 86C14 25 30 0 40 0s26 25 4 86z" fill="#bbc"/><path d="M31 86l3 12h12l3-12" fill="none" stroke="#445"/>
      <path d="M33 98h14l-2 12H35z" fill="#964"/></svg>""";

  private HandBuilt() {}

  public static void main(String[] args) {
    Road road =
        new RoadBuilder()
            .straight(120)
            .right(140, 0.9)
            .hill(200, 9)
            .left(90, 1.2)
            .structure(Structure.TUNNEL)
            .straight(150)
            .structure(Structure.NONE)
            .hill(300, -9)
            .build();
    Sprite cone = Sprite.decode("cone", CONE.getBytes(UTF_8), 128);
    Sprite balloon = Sprite.decode("balloon", BALLOON.getBytes(UTF_8), 256);
    Placements own = new Placements();
    for (int distance = 20; distance < road.length(); distance += 4) {
      own.add(cone, distance, 3 * Math.sin(distance / 14.0), 0.8);
      if (distance % 60 == 0) {
        own.add(balloon, distance, 25 * Math.sin(distance), 14)
            .lift(16)
            .tint(distance % 120 == 0 ? 0xffff3d7f : 0xffffd23c);
      }
    }

    Host host = new Host("A hand-built road");
    Projector projector = new Projector(Scene.of(road, Theme.builtIn("farmland"), 1));
    Camera camera = new Camera();
    Conditions noon = new Conditions();
    try (GlRenderer renderer = new GlRenderer()) {
      host.run(
          args,
          (seconds, width, height) ->
              renderer.render(
                  projector.project(
                      camera.distance((11 * seconds) % road.length()), noon, own, width, height),
                  0,
                  0,
                  0));
    }
  }
}
