package dev.switchback.gl;

import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.game.platform.Glfw;
import dev.switchback.game.platform.RenderTarget;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.system.MemoryUtil;

/**
 * Counts live GL objects and native memory. Run under LWJGL's debug allocator, it makes and closes
 * 200 renderers.
 */
public final class Leaks {
  private Leaks() {}

  public static long liveObjects() {
    return IntStream.range(1, 20_000)
        .mapToLong(
            name ->
                Stream.of(
                        glIsTexture(name),
                        glIsBuffer(name),
                        glIsVertexArray(name),
                        glIsProgram(name),
                        glIsShader(name),
                        glIsFramebuffer(name))
                    .filter(live -> live)
                    .count())
        .sum();
  }

  private static long nativeBytes() {
    AtomicLong total = new AtomicLong();
    MemoryUtil.memReport((address, bytes, thread, name, trace) -> total.addAndGet(bytes));
    return total.get();
  }

  public static void main(String[] args) {
    Glfw.openHidden();
    RenderTarget target = new RenderTarget().resize(32, 18);
    Placements cone = new Placements();
    cone.add(Sprite.load(Path.of("src/test/resources/v1/theme/tree.svg")), 9, 0, 3);
    Frame frame =
        new Projector(Scene.of(at -> 0, Theme.builtIn("coast"), 1).bare())
            .project(new Camera(), new Conditions(), cone, 32, 18);
    long objects = liveObjects();
    long bytes = nativeBytes();
    for (int i = 0; i < 200; i++) {
      try (GlRenderer renderer = new GlRenderer()) {
        if (i % 10 == 0) {
          renderer.render(frame, target.framebuffer(), 0, 0);
        }
      }
    }
    System.out.print((liveObjects() - objects) + " objects, " + (nativeBytes() - bytes) + " bytes");
  }
}
