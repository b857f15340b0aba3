package dev.switchback.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL33C.*;

import dev.switchback.Processes;
import dev.switchback.game.platform.Glfw;
import dev.switchback.game.platform.RenderTarget;
import dev.switchback.projection.Frame;
import dev.switchback.scene.Sprite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Mesa's software renderer keeps textures in the process, so a limit on that is one on them. */
@EnabledOnOs(OS.LINUX)
class ScarceMemoryTest {
  @Test
  void withNoRoomForTheTextureThatAFrameAsksForASmallerOneServes() throws Exception {
    assertThat(
            Processes.run(
                    Map.of("LIBGL_ALWAYS_SOFTWARE", "1"),
                    Processes.main(Processes.java(), Starved.class))
                .out())
        .isEqualTo("ff20c040, error 0");
  }

  /**
   * Draws a green sprite so long that a square texture for it takes 268 MB, with 150 MB to spare.
   */
  static final class Starved {
    public static void main(String[] args) throws Exception {
      Glfw.openHidden();
      GlRenderer renderer = new GlRenderer();
      renderer.atlasBudget(1_000_000_000);
      RenderTarget target = new RenderTarget().resize(1600, 1600);
      Frame frame = new Frame();
      frame.clear(1600, 1600);
      frame.quads().add(Sprite.painted(4096, 64, Starved::green), 0, 0, 8192, 128, -1);
      long pages = Long.parseLong(Files.readString(Path.of("/proc/self/statm")).split(" ", 2)[0]);
      String limit = "--as=" + (pages * 4096 + (150L << 20));
      new ProcessBuilder("prlimit", limit, "--pid=" + ProcessHandle.current().pid())
          .start()
          .waitFor();
      renderer.render(frame, target.framebuffer(), 0, 0);
      System.out.printf("%x, error %d", target.read().at(50, 50), glGetError());
    }

    private static int[] green(int width, int height) {
      int[] pixels = new int[width * height];
      Arrays.fill(pixels, 0xff20c040);
      return pixels;
    }
  }
}
