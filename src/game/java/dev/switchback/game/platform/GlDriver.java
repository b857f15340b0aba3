package dev.switchback.game.platform;

import static org.lwjgl.opengl.GL11C.*;

import java.io.File;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * What an OpenGL driver can do.
 *
 * @param name what it calls its renderer
 */
public record GlDriver(String name, boolean hasOpenGl33, boolean hasFramebufferObjects) {
  /** What stands for a driver where there is none. */
  public static final GlDriver NONE = new GlDriver("no OpenGL", false, false);

  /** The names of software renderers: Mesa's three, Google's, Windows' two and Apple's. */
  private static final Pattern SOFTWARE =
      Pattern.compile(
          "llvmpipe|softpipe|Software Rasterizer|SwiftShader|GDI Generic|Basic Render|Software Renderer");

  /** The driver of the current context. */
  public static GlDriver current() {
    GLCapabilities capabilities = GL.getCapabilities();
    return new GlDriver(
        String.valueOf(glGetString(GL_RENDERER)),
        capabilities.OpenGL33,
        capabilities.OpenGL30 || capabilities.GL_ARB_framebuffer_object);
  }

  /** Whether it draws on the CPU, where our own renderer is the quicker. */
  public boolean isSoftware() {
    return SOFTWARE.matcher(name).find();
  }

  /**
   * False on a Linux machine that has no graphics device. Asking a driver would load Mesa's
   * software renderer, which takes time and 100 MB.
   */
  public static boolean mayHaveGpu() {
    return !System.getProperty("os.name", "").equals("Linux")
        || Stream.of("dri", "nvidiactl", "dxg", "mali0")
            .anyMatch(device -> new File("/dev", device).exists());
  }
}
